import { fileURLToPath } from "node:url";
import { bundle } from "@keybook/testing";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { browsers } from "./browsers.js";
import { placeOf, spell } from "./keyboard.js";
import { LETTERS, layouts } from "./layouts.js";
import { openSession, type Session } from "./session.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 300_000 });
// Firefox switches its input method on some time after a field takes the focus, and says nothing. On a busy
// machine a dead key can come before that, and be lost.
const RETRIES = { retry: 1 };

describe.each(Object.keys(browsers))("%s", RETRIES, (browser) => {
  let session: Session;
  beforeAll(async () => {
    const folder = fileURLToPath(new URL(".", import.meta.url));
    const script = await bundle('import "./page/main.ts"', folder, { ignoreAnnotations: true });
    session = await openSession(browsers[browser], script);
  });
  afterAll(() => session?.close());

  describe.each(layouts)("on $name", (layout) => {
    const at = (letter: string): string => placeOf(layout, letter);

    test("shortcuts follow the layout", async () => {
      await session.begin(layout, "bindings");
      const cases = [
        ["Mod+Z", `Ctrl+${at("z")}`],
        ["Mod+Y", `Ctrl+${at("y")}`],
        ["Mod+Shift+Z", `Ctrl+Shift+${at("z")}`],
        ["Mod+A", `Ctrl+${at("a")}`],
        ["Mod+I", `Ctrl+${at("i")}`],
        ["Alt+X", `Alt+${at("x")}`],
        ["Mod+1", "Ctrl+1"],
        ["Alt+1", "Alt+1"],
        ["Mod+Shift+8", "Ctrl+Shift+8"],
        ...LETTERS.map((letter) => [letter, at(letter)]),
        ["J", `Shift+${at("j")}`],
        ["j", `CapsLock ${at("j")} CapsLock`],
        ["g i", `${at("g")} ${at("i")}`],
        ["console", "`"],
        ...Object.entries(layout.shortcuts),
      ];
      const { log } = await session.press(`${cases.map(([, presses]) => presses).join(" ")} w`);
      expect(log).toEqual([...cases.map(([keys]) => keys), "go", "stop"]);
    });

    test("a field, a button and a modal dialog keep their keys", async () => {
      await session.begin(layout, "bindings");
      const [text, presses] = layout.hardText;
      await session.expectAfter("F2", { focus: "text" });
      await session.expectAfter(`${spell(layout, layout.word)} ${presses}`, {
        value: layout.word + text,
        log: [],
      });
      await session.expectAfter(`Ctrl+Backspace F3 Enter Space ${at("j")}`, { log: ["click", "click", "j"] });
      await session.expectAfter(`F4 ${at("j")} Ctrl+${at("z")}`, { layers: 1 });
      await session.expectAfter("Escape", { layers: 0, log: ["click", "click", "j"] });
    });

    test("every widget works", async () => {
      await session.begin(layout, "widgets");
      const { word, hardText, shortcuts } = layout;
      const log: string[] = [];
      /** Presses the keys that end a widget's turn. It must have run this, closed, and given the focus back. */
      async function finish(presses: string, ...ran: string[]): Promise<void> {
        log.push(...ran);
        await session.expectAfter(presses, { log, layers: 0, focus: "start" });
      }

      // The palette, and a prompt.
      await session.expectAfter(`Ctrl+${at("k")}`, { value: "" });
      await session.expectAfter(spell(layout, word), { value: word });
      await finish("Enter", "native");
      await session.expectAfter(`Ctrl+${at("e")}`, { value: "" });
      await finish(`${spell(layout, word)} ${hardText[1]} Enter`, word + hardText[0]);

      // The hints and the echo area.
      await session.expectAfter(at("g"), { hints: "G, I", echo: "G" });
      await finish(at("i"), "one");

      // The menu bar, in which a letter goes to its item, the tool bar, and the context menu.
      await session.expectAfter("F10 Down", { focus: "1st" });
      await finish(`${at(word[0])} Enter`, "native");
      await finish("F3 Right Enter", "native");
      await session.expectAfter("Shift+F10", { focus: "1st" });
      await finish("Down Enter", "native");

      // A dialog, whose buttons have Latin keys, and help.
      await session.expectAfter("F4", { layers: 1 });
      await finish(at("d"), "native");
      await session.expectAfter(shortcuts["?"], { value: "" });
      await session.expectAfter(spell(layout, word), { titles: word });
      await finish("Escape Escape");

      // The key editor, and the label that follows it.
      await session.expectAfter("F8", { value: "", label: "F2" });
      await session.expectAfter(spell(layout, word), { titles: word });
      await session.expectAfter("Tab Tab Tab", { focus: `Change F2 for ${word}` });
      await session.expectAfter("Enter", { layers: 2 });
      await session.expectAfter(`Ctrl+${at("y")} Enter`, { layers: 1, label: "Ctrl+Y" });
      await finish("Escape");
      await finish(`Ctrl+${at("y")}`, "native");
    });
  });
});
