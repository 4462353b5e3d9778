import { fileURLToPath } from "node:url";
import { bundle } from "@keybook/testing";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { browsers } from "./browsers.js";
import { placeOf, spell } from "./keyboard.js";
import { layouts } from "./layouts.js";
import { openSession, type Session } from "./session.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 300_000 });

describe.each(Object.keys(browsers))("%s", (browser) => {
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
        ["j", at("j")],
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
      await session.expectAfter(`F2 ${spell(layout, layout.word)} ${presses}`, {
        value: layout.word + text,
        log: [],
      });
      await session.expectAfter(`Ctrl+Backspace F3 Enter Space ${at("j")}`, { log: ["click", "click", "j"] });
      await session.expectAfter(`F4 ${at("j")} Ctrl+${at("z")}`, { layers: 1 });
      await session.expectAfter("Escape", { layers: 0, log: ["click", "click", "j"] });
    });
  });
});
