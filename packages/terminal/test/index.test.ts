import * as terminal from "@keybook/terminal";
import { expect, test } from "vitest";
import { run } from "./harness.js";

test("the exports", () => {
  expect(Object.keys(terminal).sort().join(" ")).toBe(
    "TerminalError ask askChoice askConfirm askFile askNumber askPassword askText attachLoop bindKeys dialog fitLine inputDecoder keyboardMenu lendTerminal lineWidth openScreen openTerminal popupMenu wrapLine",
  );
});

test("attachLoop feeds keys and pastes, and C-c may be bound", async () => {
  const session = run(`import { commandLoop, emacs } from "@keybook/commands";
    const terminal = kb.openTerminal();
    const commands = { count: ({ count }) => terminal.print("count " + count), "insert-text": ({ args }) => terminal.print(args) };
    kb.attachLoop(terminal, commandLoop({ preset: emacs, maps: keymap({ "C-c c": "count" }), commands }));
    terminal.print("ready");`);
  await session.waitFor("ready");
  session.type("\x15\x03c\x1b[200~\x03c\x1b[201~");
  expect(await session.waitFor("^Cc")).toBe("ready\ncount 4\n^Cc");
});
