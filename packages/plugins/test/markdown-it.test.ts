import { join } from "node:path";
import { keybook } from "@keybook/plugins/markdown-it";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { consoleLog, folderWith, KEYS, seen } from "./support.js";

async function render(source: string, options = {}, keys: object = KEYS): Promise<string> {
  const keymap = join(folderWith({ "keys.json": keys }), "keys.json");
  const md = new MarkdownIt({ html: true, typographer: true, linkify: true });
  return md.use(await keybook({ keymap, ...options })).render(source, { path: "a.md" });
}

test.each([
  ["@keyfor{save}, @kbd{C--} and @kbd{C-x '}", "Ctrl+S, Ctrl+- and Ctrl+X '", "⌘S, ⌃- and ⌃X '"],
  [
    "@kbd{M-*} *or* @kbd{C-*}, `@kbd{C-x}` \\@kbd{a}",
    "Alt+* or Ctrl+*, @kbd{C-x} @kbd{a}",
    "⌥* or ⌃*, @kbd{C-x} @kbd{a}",
  ],
  ["| a |\n| - |\n| @kbd{M-|} |", "a Alt+|", "a ⌥|"],
  ["## Use <kbd>Ctrl/Cmd</kbd>+<kbd>B</kbd>", "Use Ctrl+B", "Use ⌘B"],
  ["<kbd>Cmd</kbd>+<kbd>Q</kbd>", "Cmd+Q", "Cmd+Q"],
  [
    "- Keys:\n  @keytable{global}\n  End",
    "Keys: Key Command Description Ctrl+S save Save F2 rename End",
    "Keys: Key Command Description ⌘S save Save F2 rename End",
  ],
  [
    "> @keytable{global}",
    "Key Command Description Ctrl+S save Save F2 rename",
    "Key Command Description ⌘S save Save F2 rename",
  ],
])("%j on each platform", async (source, pc, mac) => {
  const html = await render(source);
  expect([seen(html, "pc"), seen(html, "mac")]).toEqual([pc, mac]);
});

test("a page has the switch once, and only if its keys differ", async () => {
  expect(
    (await render("# T\n\n@keyfor{save}\n\n@keyfor{save}")).match(
      /<\/h1>\n<div class="keybook-switch"|keybook-switch/g,
    ),
  ).toEqual(['</h1>\n<div class="keybook-switch"']);
  expect(await render("@keyfor{rename}")).toBe('<p><kbd class="keybook-keys"><kbd>F2</kbd></kbd></p>\n');
});

test("a keymap's notation is obeyed, and an option overrides it", async () => {
  const emacs = { ...KEYS, notation: "emacs" };
  expect(seen(await render("@keyfor{save}", { switch: false }, { ...KEYS, notation: "pc" }), "")).toBe(
    "Ctrl+S",
  );
  expect(seen(await render("@keyfor{save}", { switch: false, notation: "mac" }, emacs), "")).toBe("⌘S");
  expect(await render("@keyfor{save}", {}, emacs)).toMatch(
    /<span data-keybook-for="emacs"><kbd[^>]*><kbd[^>]*>C-s</,
  );
});

test("a command with keys on one platform has a dash on the other", async () => {
  const keybindings = [
    { command: "share", mac: "cmd+alt+s" },
    { command: "build", key: "ctrl+alt+b", mac: "cmd+shift+b" },
  ];
  const html = await render("@keytable{global}", {}, { contributes: { keybindings } });
  expect(seen(html, "pc")).toBe("Key Command Ctrl+Alt+B build — share");
  expect(seen(html, "mac")).toBe("Key Command ⇧⌘B build ⌥⌘S share");
});

test("a keymap's text stays text", async () => {
  const html = await render(
    "@keytable{global}",
    {},
    { ...KEYS, commands: { save: { title: "<script>{{a}} | *b*" } } },
  );
  expect(html).not.toMatch(/<script|\{\{|<em>/);
  expect(seen(html, "pc")).toContain("<script>{{a}} | *b*");
});

test("a stale key is logged, and fails only when asked; an unknown command always fails", async () => {
  const log = consoleLog();
  const stale = "Text.\n\n<kbd>F3</kbd> (`rename`)";
  await render(stale);
  await expect(render(stale, { strict: true })).rejects.toThrow("1 error in the keys of a.md");
  await expect(render("@keyfor{svae}")).rejects.toThrow("1 error");
  expect(log).toEqual([
    expect.stringMatching(/^a\.md:3:\d+: warning: .*\[wrong-key\]$/),
    expect.stringMatching(/^a\.md:3:\d+: error: .*\[wrong-key\]$/),
    'a.md:1:1: error: There is no command "svae"; did you mean "save"? [unknown-command]',
  ]);
});

test.each([
  [{ strcit: true }, 'no option "strcit"'],
  [{ notation: "windows" }, 'no notation "windows"'],
  [{ keymap: {} }, "is a path"],
  [{ keymap: "absent.json" }, "absent.json:1:1: error: Cannot read this file"],
])("%j is refused", async (options, message) => {
  await expect(keybook(options as never)).rejects.toThrow(message);
});
