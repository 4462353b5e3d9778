import { formatKeys, notations, parseKeys } from "@keybook/core";
import { renderSite, renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mainOf, markup, withoutTags } from "./support.js";

const visible = async (source, notation) =>
  withoutTags(await markup(source, { notation }))
    .replace(/&lt;|&#x3C;/g, "<")
    .replace(/&gt;/g, ">")
    .replace(/&amp;|&#x26;/g, "&")
    .trim();

test.each([
  ["@kbd{C-x C-f}", "C-x C-f", "Ctrl+X Ctrl+F"],
  ["@kbd{M-x find-file @key{RET}}", "M-x find-file RET", "Alt+X find-file Enter"],
  ["@kbd{C-i} @kbd{@key{ESC} x}", "C-i ESC x", "Ctrl+I Esc X"],
  ["@kbd{Meta-@key{SPC}} @kbd{C-left} @kbd{M-Up}", "M-SPC C-<left> M-<up>", "Alt+Space Ctrl+Left Alt+Up"],
  ["@key{BACKSPACE} @key{BS}", "<backspace> <backspace>", "Backspace Backspace"],
  ["@kbd{Ctrl + Alt + T} @kbd{Ctrl+K V}", "C-M-t C-k v", "Ctrl+Alt+T Ctrl+K V"],
  ["@kbd{@key{Ctrl}-@key{Alt}-@key{DEL}}", "C-M-DEL", "Ctrl+Alt+Backspace"],
  ["@kbd{⌘ K} @kbd{Page Down}", "s-k <next>", "Super+K PageDown"],
  ["@kbd{C-x@tie{}@w{C-s}}", "C-x C-s", "Ctrl+X Ctrl+S"],
  ["@kbd{@key{RET}@key{RET}}", "RET RET", "Enter Enter"],
  ["@kbd{C-x b, C-x k}", "C-x b, C-x k", "Ctrl+X B, Ctrl+X K"],
  ["@kbd{C-n, C-p}", "C-n, C-p", "Ctrl+N, Ctrl+P"],
  ["@kbd{mouse-1} @kbd{next}", "<mouse-1> next", "Mouse-1 next"],
  ["@kbd{M-@var{n}} @kbd{C-@key{GOLD}} @kbd{C-}", "M-n C-GOLD C-", "Alt+n Ctrl+GOLD Ctrl+"],
  ["@kbd{C-u @var{n} d}", "C-u n d", "Ctrl+U n D"],
  ["@kbd{C-s foo x}", "C-s foo x", "Ctrl+S foo x"],
  ["@kbd{a test @key{RET}}", "a test RET", "a test Enter"],
  ["@kbd{cp <file> a} @kbd{A-Z}", "cp <file> a A-Z", "cp <file> a A-Z"],
  ["@kbd{@asis{C-x} C-f}", "C-x C-f", "C-x C-f"],
  ["@key{CTL} @key{control} @key{META} @key{GOLD}", "Ctrl Ctrl Meta GOLD", "Ctrl Ctrl Meta GOLD"],
])("%s", async (source, emacs, pc) => {
  expect([await visible(source, "emacs"), await visible(source, "pc")]).toEqual([emacs, pc]);
});

test("a keystroke is a nested kbd with a spoken label, its key and its spelling in the source", async () => {
  expect(await markup("@kbd{Control-x 4}", { notation: "mac" })).toContain(
    '<kbd class="keys"><kbd data-key="C-x" data-written="Control-x" role="img" aria-label="Control X">⌃X</kbd> ' +
      '<kbd data-key="4">4</kbd></kbd>',
  );
});

test("any keys, written as Texinfo, read as formatKeys spells them in every notation", async () => {
  const base = fc.constantFrom(..."axX1<&@{+-", "RET", "TAB", "SPC", "<tab>", "<left>", "<f5>", "<mouse-1>");
  const key = fc
    .tuple(fc.subarray(["C-", "M-", "S-", "s-"]), base)
    .map(([held, name]) => held.join("") + name);
  const notation = fc.constantFrom("emacs", "emacs-classic", "naked", "info", "pc", "mac");
  await fc.assert(
    fc.asyncProperty(fc.array(key, { minLength: 1, maxLength: 3 }), notation, async (keys, name) => {
      expect(await visible(formatKeys(keys.join(" "), "texinfo"), name)).toBe(
        formatKeys(keys.join(" "), name),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a notation of one's own reaches plain text", async () => {
  const output = await renderText(parseTexinfo("Type @kbd{C-x}."), {
    notation: { ...notations.pc, joiner: "·" },
  });
  expect(output.text()).toContain("Ctrl·X");
});

test("the index of keys links a key to where it is described, or else to where it is mentioned", async () => {
  const source = `@node Top
@top T
Try @kbd{C-x C-f}, @kbd{q} or @kbd{ls -l}.
@node Files
@chapter Files
@table @kbd
@item Control-x C-f
Opens.
@end table
`;
  const page = mainOf((await renderSite(parseTexinfo(source), { notation: "pc" })).file("site.keys.html"));
  const lines = [...page.matchAll(/<kbd class="keys">(.*?<\/kbd>)<\/kbd>.*?href="([^"#]*)/gs)];
  expect(lines.map(([, keys, href]) => [withoutTags(keys), href])).toEqual([
    ["Q", "index.html"],
    ["Ctrl+X Ctrl+F", "Files.html"],
  ]);
});

test("a letter with Control or Meta is the key that parseKeys reads", async () => {
  const words = ["C-", "M-", "C-M-"].flatMap((held) =>
    [..."abcdefghijklmnopqrstuvwxyzAZ"].map((letter) => held + letter),
  );
  const html = await markup(words.map((word) => `@kbd{${word}}`).join(" "));
  expect(Array.from(html.matchAll(/data-key="(.*?)"/g), ([, key]) => key)).toEqual(
    words.flatMap((word) => parseKeys(word)),
  );
});
