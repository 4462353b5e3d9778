import { kbd } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import {
  executeExtendedCommand,
  readFileName,
  readPassword,
  readShellCommand,
  readString,
  yOrN,
} from "@keybook/minibuffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { setUp, someFiles } from "./support.js";

const options = { seed: 20261218, numRuns: Number(process.env.KEYBOOK_FUZZ_RUNS ?? 200) };
const tick = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

const words =
  `M-x <f5> <f6> <f7> <f8> <f3> <f4> C-u M-- M-0 C-g RET RET TAB SPC ? DEL M-DEL C-a C-b C-k C-y C-t C-q C-/
  M-p M-n M-r M-P <up> <down> <next> M-RET s m / $ ~ * ' \\ y 😀 ESC C-x`.split(/\s+/);

test("no key sequence throws, or leaves a prompt that C-g cannot close", { timeout: 300_000 }, async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...words), fc.boolean()), { maxLength: 40, size: "max" });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("M-x", "<f5>", "<f6>"),
      steps,
      fc.boolean(),
      async (first, rest, live) => {
        const { minibuffer, type } = setUp({ live, recursive: true });
        const { loop, getSnapshot } = minibuffer;
        const faults: unknown[] = [];
        loop.on("error", (error) => faults.push(error));
        loop.addKeymap(
          keymap({ "M-x": "extended", "<f5>": "file", "<f6>": "shell", "<f7>": "sure", "<f8>": "secret" }),
        );
        loop.defineCommands({
          extended: executeExtendedCommand(minibuffer),
          file: () => readFileName(minibuffer, "", someFiles(), { requireMatch: true }),
          shell: () => readShellCommand(minibuffer, "", someFiles()),
          sure: () => yOrN(minibuffer, ""),
          secret: () => readPassword(minibuffer, ""),
        });
        for (const [word, waits] of [[first, true] as const, ...rest]) {
          for (const key of kbd(word)) loop.feed(key);
          if (waits) await tick();
          const { point = 0, text = "" } = getSnapshot() ?? {};
          expect(point).toBeLessThanOrEqual(text.length);
        }
        await type("C-g");
        // One for each prompt, and one for a prefix or a read.
        for (let left = loop.getSnapshot().depth + 1; left > 0; left--) await type("C-g");
        expect([getSnapshot(), faults]).toEqual([undefined, []]);
        expect(loop.getSnapshot()).toMatchObject({ busy: false, waiting: false, depth: 0 });
      },
    ),
    options,
  );
});

test("setText gives exactly that text and point, and so does the macro that recorded it", {
  timeout: 300_000,
}, async () => {
  const line = fc.tuple(fc.string({ unit: fc.constantFrom("a", "b", "\n", "😀", "😁") }), fc.nat());
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1 }), async (lines) => {
      const [live, replay] = [setUp(), setUp()];
      for (const { minibuffer } of [live, replay]) void readString(minibuffer, "");
      live.minibuffer.loop.startKbdMacro();
      for (const [text, number] of lines) {
        const point = number % (text.length + 1);
        live.minibuffer.setText(text, point);
        expect(live.minibuffer.getSnapshot()).toMatchObject({ text, point });
      }
      await replay.minibuffer.loop.executeKbdMacro(live.minibuffer.loop.endKbdMacro());
      expect(await replay.type("")).toBe(await live.type(""));
    }),
    options,
  );
});
