import { type Platform, parseKeys } from "@keybook/core";
import { bindKeys, readKeyboardEvent } from "@keybook/dom";
import { keymap } from "@keybook/keymap";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { keydown } from "./keydown.js";

type Case = [
  about: string,
  key: string,
  code: string,
  keyCode: number | undefined,
  held: string,
  candidates: string,
];

// The events are model-labelled from the UI Events specification and from browsers' known behaviour.
const cases: Record<Platform, Case[]> = {
  windows: [
    ["Tab", "Tab", "Tab", 9, "", "<tab> TAB"],
    ["Shift+Tab", "Tab", "Tab", 9, "shift", "S-<tab> <backtab> S-TAB"],
    ["Shift+Space", " ", "Space", 32, "shift", "S-SPC"],
    ["Ctrl+I", "i", "KeyI", 73, "ctrl", "C-<i> TAB"],
    ["a key with no name of ours", "AudioVolumeUp", "AudioVolumeUp", 175, "", "<AudioVolumeUp>"],
    ["a shifted symbol", "{", "BracketLeft", 219, "ctrl shift", "C-{ C-S-<[> S-ESC C-S-{"],
    ["a capital", "G", "KeyG", 71, "shift", "G S-g"],
    ["a capital from an on-screen keyboard", "G", "", 0, "", "G S-g"],
    ["Caps Lock", "G", "KeyG", 71, "CapsLock", "g"],
    ["Caps Lock with Shift", "g", "KeyG", 71, "CapsLock shift", "G S-g"],
    ["numpad digit", "1", "Numpad1", 97, "", "<kp-1> 1"],
    ["numpad without Num Lock", "PageDown", "Numpad3", 34, "", "<kp-next> <next>"],
    ["numpad Enter", "Enter", "NumpadEnter", 13, "", "<kp-enter> <return> RET"],
    ["German numpad comma", ",", "NumpadDecimal", 110, "", "<kp-decimal> ,"],
    ["Dvorak letter", "x", "KeyB", 88, "ctrl", "C-x"],
    ["Dvorak mark on a letter's position", ".", "KeyE", 190, "ctrl", "C-."],
    ["Dvorak shifted mark", "?", "BracketLeft", 191, "shift", "? S-/ S-?"],
    ["AZERTY digit row", "&", "Digit1", 49, "", "&"],
    ["AZERTY digit row under Ctrl", "é", "Digit2", 50, "ctrl", "C-é C-2"],
    ["AZERTY digit", "1", "Digit1", 49, "shift", "1 S-1"],
    ["AZERTY question mark", "?", "KeyM", 188, "shift", "? S-, S-?"],
    ["German question mark", "?", "Minus", 219, "shift", "? S-?"],
    ["German slash", "/", "Digit7", 55, "ctrl shift", "C-/ C-S-7 C-S-/"],
    ["German umlaut", "ö", "Semicolon", 192, "ctrl", "C-ö"],
    ["Russian letter", "о", "KeyJ", 74, "", "о j"],
    ["Russian capital", "П", "KeyG", 71, "shift", "П S-п G S-g"],
    ["Russian letter on a mark's key", "ю", "Period", 190, "", "ю ."],
    ["AZERTY micro sign", "µ", "Backslash", 220, "shift", "µ S-µ"],
    ["the same under Ctrl", "ю", "Period", 190, "ctrl", "C-ю C-."],
    ["Hebrew mark on a letter's key", "'", "KeyW", 87, "ctrl", "C-' C-w"],
    ["Arabic ligature", "لا", "KeyB", 66, "ctrl", "C-b"],
    ["Thai vowel sign", "ั", "KeyY", 89, "", "ั y"],
    ["Turkish dotless i", "ı", "KeyI", 73, "ctrl", "C-ı C-<i> TAB"],
    ["AltGr", "@", "KeyQ", 81, "AltGraph", "@"],
    ["AltGr as Ctrl and Alt", "[", "Digit8", 56, "AltGraph ctrl alt", "["],
    ["AltGr with a non-Latin letter", "ґ", "KeyU", 85, "AltGraph", "ґ"],
    ["AltGr that types nothing new", "k", "KeyK", 75, "AltGraph ctrl alt", "C-M-k"],
    ["Ctrl and Alt that type", "ę", "KeyE", 69, "ctrl alt", "C-M-ę"],
    ["Ctrl and Alt with an arrow", "ArrowUp", "ArrowUp", 38, "AltGraph ctrl alt", "C-M-<up>"],
    ["a dead key", "Dead", "BracketLeft", 221, "shift", ""],
    ["a dead key on the digit row", "Dead", "Digit6", 54, "shift", ""],
    ["an input method", "Process", "KeyK", 229, "", ""],
    ["a lone modifier", "Control", "ControlLeft", 17, "ctrl", ""],
    ["a lock", "NumLock", "NumLock", 144, "", ""],
  ],
  linux: [
    ["Ctrl with AltGr", "@", "KeyQ", 81, "AltGraph ctrl", "C-@"],
    ["Greek with no keyCode", "ψ", "KeyC", 0, "ctrl", "C-ψ C-c"],
    ["AltGr with no keyCode", "}", "Digit0", undefined, "AltGraph", "}"],
    ["Firefox's minus", "_", "Minus", 173, "ctrl shift", "C-_ C-S-- C-S-_"],
    ["Firefox's semicolon", ":", "Semicolon", 59, "shift", ": S-; S-:"],
    ["Turkish dotless i in Chromium", "ı", "KeyI", 186, "ctrl", "C-ı C-<i> TAB"],
    ["Turkish F layout's g with a breve", "ğ", "KeyE", 0, "ctrl", "C-ğ"],
    ["AZERTY digit row under Alt", "&", "Digit1", 55, "alt", "M-& M-1"],
    ["Arabic question mark", "؟", "Slash", 0, "shift", "؟ S-/ ? S-؟"],
    ["Arabic tatweel", "ـ", "KeyJ", 0, "shift", "ـ J S-j S-ـ"],
    ["Arabic letter in Firefox, with the keyCode of its sign", "ب", "KeyF", 219, "ctrl", "C-ب C-f"],
    ["Arabic sign above a letter", "~", "KeyZ", 192, "ctrl shift", "C-~ C-S-z C-S-` C-S-~"],
    ["Dvorak sign on a letter's position", "<", "KeyW", 188, "ctrl shift", "C-< C-S-, C-S-<"],
    ["Russian letter on a mark's key, with no keyCode", "х", "BracketLeft", 0, "", "х ["],
    ["the same with Shift", "Ж", "Semicolon", 0, "shift", "Ж S-ж S-; :"],
    ["German bracket, with the keyCode of the US one", "(", "Digit8", 57, "ctrl shift", "C-( C-S-8 C-S-("],
    ["Android", "Unidentified", "", 229, "", ""],
  ],
  mac: [
    ["Cmd+Shift with a letter", "p", "KeyP", 80, "cmd shift", "s-P S-s-p"],
    ["Cmd+Shift with a mark", "/", "Slash", 191, "cmd shift", "S-s-/ s-?"],
    ["Cmd+Shift with the shifted mark", "?", "Slash", 191, "cmd shift", "s-? S-s-/ S-s-?"],
    ["AZERTY digit row under Cmd", "'", "Digit4", 222, "cmd", "s-' s-4"],
    ["Option", "≈", "KeyX", 88, "alt", "M-x ≈"],
    ["Option in Firefox", "≈", "KeyX", 88, "alt AltGraph", "M-x ≈"],
    ["Option on Dvorak", "≈", "KeyB", 88, "alt", "M-x ≈"],
    ["Option with a shifted mark", "¯", "Comma", 188, "alt shift", "M-S-, M-< ¯"],
    ["Option with the space bar", "\u00a0", "Space", 32, "alt", "M-SPC"],
    ["Option for a German bracket", "[", "Digit5", 53, "alt", "M-5 ["],
    ["Option with an accent", "Dead", "KeyU", 229, "alt", "M-u"],
    ["Option with the grave accent", "Dead", "Backquote", 229, "alt", "M-`"],
    ["Ctrl with Option", "f", "KeyF", 70, "ctrl alt", "C-M-f"],
    ["Korean under Cmd", "ㅊ", "KeyC", 67, "cmd", "s-ㅊ s-c"],
    ["Safari's Enter after composing", "Enter", "Enter", 229, "", ""],
  ],
};

describe.each(Object.keys(cases) as Platform[])("on %s", (platform) => {
  test.each(cases[platform])("%s", (_, key, code, keyCode, held, candidates) => {
    const event = readKeyboardEvent(keydown(key, code, keyCode, held), { platform });
    expect(event?.candidates.join(" ") ?? "").toBe(candidates);
  });
});

test("Option types text when it is not Meta", () => {
  const options = { platform: "mac", optionAsMeta: false } as const;
  expect(readKeyboardEvent(keydown("ć", "KeyC", 67, "alt"), options)?.candidates).toEqual(["ć"]);
  expect(readKeyboardEvent(keydown("Dead", "KeyE", 229, "alt"), options)).toBeUndefined();
  expect(readKeyboardEvent(keydown("ArrowLeft", "ArrowLeft", 37, "alt"), options)?.key).toBe("M-<left>");
});

test("whatever is recorded can be saved as text, bound, and pressed again", () => {
  const all = Object.values(cases).flat();
  const part = <Index extends 1 | 2 | 3>(index: Index) => fc.constantFrom(...all.map((each) => each[index]));
  const held = fc
    .subarray(["ctrl", "alt", "shift", "cmd", "AltGraph", "CapsLock"])
    .map((names) => names.join(" "));
  const platforms = fc.constantFrom<Platform>("mac", "windows", "linux");
  fc.assert(
    fc.property(fc.tuple(part(1), part(2), part(3), held), platforms, (press, platform) => {
      const recorded = readKeyboardEvent(keydown(...press), { platform });
      fc.pre(recorded !== undefined);
      expect(parseKeys(recorded.key)).toEqual([recorded.key]);
      const [target, event] = [new EventTarget(), keydown(...press)];
      bindKeys(target, keymap({ [recorded.key]: "run" }), { run() {} }, { platform });
      target.dispatchEvent(event);
      expect(event.defaultPrevented).toBe(true);
    }),
    { seed: 6, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 1000) },
  );
}, 600_000);

test("presses that share a key code are told apart, as after a change of layout", () => {
  const target = new EventTarget();
  const typed: string[] = [];
  const map = keymap({ j: "run", о: "run", "<kp-enter>": "run", "<return>": "run" });
  bindKeys(target, map, { run: (_, { keys }) => typed.push(...keys) }, { platform: "linux" });
  for (const key of ["j", "о", "j"]) target.dispatchEvent(keydown(key, "KeyJ", 74));
  for (const code of ["Enter", "NumpadEnter"]) target.dispatchEvent(keydown("Enter", code, 13));
  expect(typed).toEqual(["j", "о", "j", "<return>", "<kp-enter>"]);
});
