import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { commandLoop } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { completingRead, createMinibuffer, yOrN } from "@keybook/minibuffer";
import { openScreen } from "@keybook/terminal";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mouse } from "./harness.js";

const odd = "語\x1b]0;x\x07\n";
const menu = keymap({
  "<pane>": { label: `@${odd}` },
  "<pane> <off>": { label: odd, command: "menu", enable: false },
  "<pane> <on>": { label: odd, help: odd, command: "dialog", toggle: true },
  "<sub>": { label: "Sub" },
  "<sub> <rule>": { separator: true },
  "<sub> <off>": { label: "Off", command: "menu", enable: false },
});
const maps = keymap({
  1: "menu",
  2: "keys",
  3: "dialog",
  4: "live",
  5: "list",
  6: "question",
  7: "empty",
  "C-x a": "menu",
  "<menu-bar> <one>": { label: odd, keymap: menu },
  "<menu-bar> <two>": { label: "Two", command: "list" },
});

const keys = fc.constantFrom(..."1234567as\r\t\x18\x07\x0e\x10\x06\x02\x16\x01\x05", "\x1b[21~");
const cell = fc.record({ x: fc.nat(20), y: fc.nat(8) });
const pointer = fc
  .tuple(fc.constantFrom(0, 35, 64, 65), cell, fc.constantFrom("M", "m"))
  .map((all) => mouse(...all));
const size = fc.record({ columns: fc.integer({ min: 1, max: 30 }), rows: fc.integer({ min: 1, max: 12 }) });

test("no input at any size makes a widget fail, or send a label's control characters", {
  timeout: 600_000,
}, async () => {
  vi.stubEnv("TERM", "xterm");
  const property = fc.asyncProperty(
    fc.array(fc.oneof(keys, keys, pointer, size), { minLength: 20, maxLength: 40 }),
    async (steps) => {
      let written = "";
      const write = (text: string): void => {
        written += text;
      };
      const input = Object.assign(new PassThrough(), { isTTY: true });
      const output = Object.assign(new EventEmitter(), { isTTY: true, write });
      const loop = commandLoop({ maps });
      const minibuffer = createMinibuffer({ loop, messageTimeout: Number.POSITIVE_INFINITY });
      const errors: unknown[] = [];
      loop.on("error", (error) => errors.push(error));
      const screen = openScreen(loop, {
        input,
        output,
        minibuffer,
        hintDelay: 0,
        body: () => ({ lines: [odd] }),
        status: () => odd,
      });
      loop.defineCommands({
        menu: () => screen.popupMenu(menu, { position: { x: 9, y: 3 } }),
        keys: () => screen.keyboardMenu(menu),
        empty: () => screen.keyboardMenu(keymap()),
        dialog: () => screen.dialog(odd.repeat(5), [odd, "Save", "Skip"]),
        live: () => completingRead(minibuffer, odd, [odd, "a", "as"], { live: true }),
        list: () => completingRead(minibuffer, odd, [odd, "a", "as"]),
        question: () => yOrN(minibuffer, odd),
      });
      try {
        for (const step of steps) {
          if (typeof step === "string") input.write(step);
          else Object.assign(output, step);
          await turn();
          await loop.idle();
          // This draws at once, so that a failure is thrown here.
          output.emit("resize");
        }
      } finally {
        screen.close();
      }
      expect(errors).toEqual([]);
      expect(written).toContain("^[");
      expect(written).not.toContain("\x07");
    },
  );
  await fc.assert(property, { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 25) });
});
