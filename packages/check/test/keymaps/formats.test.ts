import { readKeymap } from "@keybook/check/keymaps";
import { keyBinding } from "@keybook/keymap";
import { keymapFileForPlatform } from "@keybook/keymap/file";
import { expect, test } from "vitest";
import { listed, read } from "./support.js";

test("Sublime Text: contexts, arguments, captions, and the platform in the name", async () => {
  const context = [{ key: "selector", operand: "text.md" }, { key: "panel_has_focus" }];
  const file = await read(
    "p/Default (OSX).sublime-keymap",
    [
      { keys: ["super+k", "primary+1"], command: "fold", args: { level: 1 } },
      { keys: ["keypad_plus"], command: "old", context },
      { keys: ["keypad_plus"], command: "grow", context },
      { keys: ["V"], command: "visual" },
      { keys: ["f", "<character>"], command: "seek" },
      { keys: ["ctrl+nope"], command: "lost" },
    ],
    {
      "p/Default.sublime-commands": [
        { caption: "Fold Level 1", command: "fold", args: { level: 1 } },
        { caption: "Tidy", command: "tidy" },
      ],
    },
  );
  expect(file).toMatchObject({ format: "sublime", notation: "mac", partial: true, active: ["global"] });
  expect(file.bindings).toEqual([
    's-k Mod-1 = fold {"level":1} "Fold Level 1"',
    "V = visual",
    "f = seek",
    "selector equal text.md && panel_has_focus (also old): <kp-add> = old",
    "selector equal text.md && panel_has_focus: <kp-add> = grow",
  ]);
  expect(file.platforms.get("global")).toEqual(["mac"]);
  expect(file.commands.get("tidy")).toEqual({ title: "Tidy" });
  expect(file.warnings).toEqual([expect.stringContaining('Unknown key in "ctrl+nope"')]);
});

test("Zed: contexts, arguments, and a key that is also a prefix", async () => {
  const file = await read("keymap.json", [
    { bindings: { "secondary-shift-p": "palette::Toggle", "cmd-r": null, "shift shift": "finder::Toggle" } },
    {
      context: "Editor",
      bindings: {
        "ctrl-w": "editor::Cut",
        "ctrl-w left": ["pane::Go", 0],
        "shift-g": "vim::End",
        "ctrl--": "zed::Less",
      },
    },
    { context: "os == macos > Editor", bindings: { "fn-f": "zed::Full" } },
  ]);
  expect(file).toMatchObject({ format: "zed", partial: true, warnings: [] });
  expect(file.bindings).toEqual([
    "Mod-S-p = palette::Toggle",
    "s-r = null",
    "<shift> <shift> = finder::Toggle",
    "Editor (also editor::Cut): C-w = editor::Cut",
    "Editor: C-w <left> = pane::Go 0",
    "Editor: G = vim::End",
    "Editor: C-- = zed::Less",
    "os == macos > Editor (mac): <fn-f> = zed::Full",
  ]);
});

test("JupyterLab: selectors, Accel, and keys for one platform", async () => {
  const file = await read("schema/plugin.json", {
    "jupyter.lab.shortcuts": [
      { command: "a:save", keys: ["Accel Shift S"], selector: "body" },
      { command: "a:cut", keys: ["D", "D"], selector: ".cell", args: { n: 1 } },
      { command: "a:go", keys: ["Alt ArrowUp"], macKeys: ["Cmd ]"], selector: ".cell" },
      { command: "a:off", keys: ["Escape"], selector: "body", disabled: true },
      { command: "a:free", keys: [""], selector: "body" },
    ],
  });
  expect(file).toMatchObject({ format: "jupyterlab", partial: true, active: ["body"], warnings: [] });
  expect(file.bindings).toEqual([
    "body: Mod-S-s = a:save",
    '.cell: d d = a:cut {"n":1}',
    ".cell (mac): s-] = a:go",
    ".cell (windows, linux): M-<up> = a:go",
  ]);
  expect([...file.commands.keys()]).toEqual(["a:save", "a:cut", "a:go", "a:off", "a:free"]);
});

test("a browser extension: Ctrl is Cmd on a Mac, and descriptions are translated", async () => {
  const commands = {
    open: { suggested_key: { default: "Ctrl+Shift+Y" }, description: "__MSG_openIt__" },
    pin: { suggested_key: { default: "Alt+Comma", mac: "MacCtrl+P" } },
    mute: { suggested_key: "MediaPlayPause" },
    free: { description: "No key" },
  };
  const file = await read(
    "manifest.json",
    { manifest_version: 3, default_locale: "en", commands },
    { "_locales/en/messages.json": { openit: { message: "Open it" } } },
  );
  expect(file).toMatchObject({ format: "browser-extension", partial: true, warnings: [] });
  expect(file.bindings).toEqual([
    "Mod-S-y = open",
    "<mediaplaypause> = mute",
    "global (mac): C-p = pin",
    "global (windows, linux): M-, = pin",
  ]);
  expect(Object.fromEntries(file.commands)).toMatchObject({
    open: { title: "Open it" },
    free: { title: "No key" },
  });
});

test("readline: what bind -p prints, and an inputrc", async () => {
  const file = await read(
    "keys.txt",
    String.raw`
"\C-x\C-r": re-read-init-file
# alias-expand-line (not bound)
"\eb": backward-word
"\e\C-?": backward-kill-word
"\e\e": complete
"\C-i": complete
"\e[1;5C": forward-word
"\eOA": previous-history
"\e[3~": delete-char
"\"": self-insert
"\200": self-insert
Meta-Rubout: backward-kill-word
Control-o: "> out"
nonsense`,
  );
  expect(file.bindings).toEqual([
    "C-x C-r = re-read-init-file",
    "M-b = backward-word",
    "M-ESC = complete",
    "M-DEL = backward-kill-word",
    "TAB = complete",
    "C-<right> = forward-word",
    "<up> = previous-history",
    "<delete> = delete-char",
    '" = self-insert',
    'C-o = macro "> out"',
  ]);
  expect(file.commands.has("alias-expand-line")).toBe(true);
  expect(file).toMatchObject({ format: "readline", warnings: [expect.stringMatching(/^15: Expected/)] });
});

test("tmux: tables, the prefix, escapes and notes", async () => {
  const file = await read(
    "keys.txt",
    String.raw`bind-key    -T copy-mode    NPage   send-keys -X page-down
bind-key    -T prefix       C-a     send-prefix
bind-key    -T prefix       \"      split-window
bind-key -r -T prefix       DC      refresh-client -c
bind-key -N "Mark it" -T prefix M   select-pane -M \; display hi
bind-key    -T copy-mode    "M-{"   send-keys -X previous-paragraph
bind-key -n M-MouseDown3Pane display-menu`,
  );
  expect(file).toMatchObject({ format: "tmux", active: ["root"], warnings: [] });
  expect(file.bindings).toEqual([
    "copy-mode: <next> = send-keys -X page-down",
    "copy-mode: M-{ = send-keys -X previous-paragraph",
    "root: C-a C-a = send-prefix",
    'root: C-a " = split-window',
    "root: C-a <delete> = refresh-client -c",
    'root: C-a M = select-pane -M; display hi "Mark it"',
    "root: M-<MouseDown3Pane> = display-menu",
  ]);
});

test("lines of map KEYS COMMAND", async () => {
  const { bindings } = await read("rc", "# Keys\nmap gg scrollToTop\nmap <c-e> scroll 1\nmap ctrl+x>y copy");
  expect(bindings).toEqual(["g g = scrollToTop", "C-e = scroll 1", "C-x y = copy"]);
});

test("our own file is read as a part of another, and in YAML", async () => {
  const ours = { version: 1, keymaps: { global: { bindings: { "C-i": "indent" } } } };
  expect(await read("package.json#keybook", { keybook: ours })).toMatchObject({
    format: "keybook",
    bindings: ["C-i = indent"],
  });
  expect((await read("k.yaml", JSON.stringify(ours))).format).toBe("keybook");
  expect((await read("k.json", { version: 1, keymaps: { list: { q: "quit" } } })).bindings).toEqual([
    "list: q = quit",
  ]);
});

test.each(["", "// Place your key bindings in this file\n", "[\n]"])(
  "keybindings.json with %j is empty, and says so",
  async (text) => {
    expect(await read("keybindings.json", text)).toMatchObject({
      bindings: [],
      warnings: ["1: This keymap is empty: it binds no key"],
    });
  },
);

test.each([
  ["package.json", { contributes: { commands: [{ command: "a" }] } }],
  ["keybindings.json", [{ key: "ctrl+nope", command: "a" }]],
  ["keymap.json", [{ context: "Editor", bindings: {} }]],
  ["Default.sublime-keymap", []],
])("%s with no binding is an error", async (name, content) => {
  await expect(read(name, content)).rejects.toThrow(`${name}:1:1: Found no key binding`);
});

test("an empty file of our own still opens, and says so", async () => {
  const { warnings } = await read("k.json", { version: 1, keymaps: { global: { bindings: {} } } });
  expect(warnings).toEqual(["1: This keymap is empty: it binds no key"]);
});

test("files for several platforms keep their maps apart", async () => {
  const file = (name, keys) => ({ file: name, text: JSON.stringify([{ keys: [keys], command: "save" }]) });
  const { keymap } = await readKeymap([
    file("Default (OSX).sublime-keymap", "super+s"),
    file("Default (Linux).sublime-keymap", "ctrl+s"),
  ]);
  expect(keymap).toMatchObject({ notation: "pc", partial: true });
  expect(listed(keymapFileForPlatform(keymap, "mac"))).toEqual(["global (mac): s-s = save"]);
  expect(keymapFileForPlatform(keymap, "linux").active).toEqual(["global (linux)"]);
});

test("a later file is laid over an earlier one, and nothing is lost", async () => {
  const { keymap } = await readKeymap([
    { file: "defaults.toml", text: 'q = "quit"\nx = "cut"\ns = "save"' },
    { file: "user.yaml", text: "q: close\nx: null" },
  ]);
  expect(keymap.active).toEqual(["global"]);
  const runs = ["q", "x", "s"].map((keys) => keyBinding(keymap.keymaps.get("global"), keys).command);
  expect(runs).toEqual(["close", undefined, "save"]);
  expect(listed(keymap)).toContain("global (defaults.toml): q = quit");
});
