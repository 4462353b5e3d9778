import { formatKeys } from "@keybook/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { visible } from "./support.js";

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
])("%s", (source, emacs, pc) => {
  expect([visible(source, "emacs"), visible(source, "pc")]).toEqual([emacs, pc]);
});

test("any keys, written as Texinfo, read as formatKeys spells them in every notation", () => {
  const base = fc.constantFrom(..."axX1<&@{+-", "RET", "TAB", "SPC", "<tab>", "<left>", "<f5>", "<mouse-1>");
  const key = fc
    .tuple(fc.subarray(["C-", "M-", "S-", "s-"]), base)
    .map(([held, name]) => held.join("") + name);
  const notation = fc.constantFrom("emacs", "emacs-classic", "naked", "info", "pc", "mac", "vim");
  fc.assert(
    fc.property(fc.array(key, { minLength: 1, maxLength: 3 }), notation, (keys, name) => {
      expect(visible(formatKeys(keys.join(" "), "texinfo"), name)).toBe(formatKeys(keys.join(" "), name));
    }),
    { seed: 1, numRuns: 500 },
  );
});
