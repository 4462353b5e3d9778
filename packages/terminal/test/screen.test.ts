import { describe, expect, test } from "vitest";
import { click, expectRestored, find, mouse, run, start } from "./harness.js";

const F10 = "\x1b[21~";
const [UP, DOWN, RIGHT, LEFT] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"];

async function app() {
  const terminal = start(process.execPath, ["test/fixtures/app.js"]);
  await terminal.waitFor("log: ;");
  /** Types keys, and waits for the log to be exactly `log`. */
  const gives = (keys: string, log: string) => {
    terminal.type(keys);
    return terminal.waitFor(`log: ${log};`);
  };
  return { ...terminal, gives };
}

test("the parts are laid out, follow the size, and go away", async () => {
  const terminal = await app();
  expect(terminal.screen()).toMatch(/^ File {2}View\nbody 80x21\n/);
  expect(find(terminal, "log:").y).toBe(22);
  terminal.type(F10);
  for (const [columns, rows] of [
    [3, 2],
    [12, 5],
    [40, 10],
  ] as const)
    terminal.resize(columns, rows);
  await terminal.waitFor(
    (screen) => screen.split("\n")[8]?.startsWith("log:") === true && screen.includes("Quit"),
  );
  terminal.type("\x07");
  await terminal.waitFor("body 40x7");
  terminal.type("\x18\x03");
  expect((await terminal.exited).exitCode).toBe(0);
  expectRestored(terminal);
  expect(terminal.screen()).toBe("goodbye");
});

test("the echo area shows prefixes, hints and errors", async () => {
  const terminal = await app();
  terminal.type("\x15\x18");
  expect(await terminal.waitFor("C-s Save the file")).toMatch(/4 \+prefix[\s\S]*\nC-u C-x-$/);
  terminal.type("\x07");
  expect(await terminal.waitFor(/\nQuit$/)).not.toContain("Save the file");
  terminal.type("e");
  await terminal.waitFor(/\nIt broke$/);
  terminal.type("z");
  await terminal.waitFor("z is undefined");
});

test("the body gets clicks, the wheel and pastes, and the status line its own clicks", async () => {
  const terminal = await app();
  click(terminal, "80x21");
  click(terminal, "log:");
  await terminal.gives(
    `${mouse(65, { x: 3, y: 9 })}\x1b[200~d\x1b[201~`,
    "<mouse-1>@5,0, mode-line@0,0, <wheel-down>@3,8, pasted d",
  );
});

test("an unbound C-c interrupts", async () => {
  const terminal = await app();
  terminal.type("\x03");
  expect((await terminal.exited).signal).toBe(2);
  expectRestored(terminal);
});

describe("the menu bar", () => {
  test("shows shortcuts and help, and is worked by keys, even typed ahead", async () => {
    const terminal = await app();
    terminal.type(F10);
    expect(await terminal.waitFor("Write the file")).toMatch(/│ Save +C-x C-s │/);
    await terminal.gives("\r", "saved");
    await terminal.gives(`${F10}\x0e${RIGHT}${DOWN}\r`, "saved, two.txt");
    await terminal.gives(`${F10}${UP}\x10\r${LEFT}${LEFT}d\r`, "saved, two.txt, Dark");
    terminal.type(`${F10}${RIGHT}\r${F10}\x06`);
    await terminal.waitFor(/\[x\] Wrap[\s\S]*\(•\) Dark/);
    terminal.type("\x1b");
    await terminal.waitFor((screen) => !screen.includes("Wrap"));
  });

  test("is worked by clicks and by dragging", async () => {
    const terminal = await app();
    click(terminal, "File");
    await terminal.waitFor("Revert");
    click(terminal, "Revert");
    terminal.type(mouse(35, find(terminal, "Recent")));
    await terminal.waitFor("one.txt");
    click(terminal, "one.txt");
    await terminal.gives("", "one.txt");
    const [title, item] = [find(terminal, "View"), { x: 12, y: 3 }];
    await terminal.gives(mouse(0, title) + mouse(32, item) + mouse(0, item, "m"), "one.txt, Dark");
  });

  test("a macro replays a choice once", async () => {
    await (await app()).gives(`\x18(${F10}\r\x18)\x18e\x1b[200~end\x1b[201~`, "saved, saved, pasted end");
  });
});

describe("a pop-up menu", () => {
  test("has panes, lines up over wide text, and shows control characters", async () => {
    const terminal = await app();
    const at = { x: 5, y: 3 };
    terminal.type(mouse(2, at) + mouse(2, at, "m"));
    expect(await terminal.waitFor("└")).toMatch(
      /┌ Actions ─[\s\S]*├ Edit ─[\s\S]*├ Look ─[\s\S]*Odd\^\[\[31m\^G/,
    );
    for (const y of [5, 6, 8, 9]) {
      const row = terminal.emulator.buffer.active.getLine(y);
      const edges = Array.from({ length: 80 }, (_, x) => x).filter(
        (x) => row?.getCell(x)?.getChars() === "│",
      );
      expect(edges).toEqual([5, 20]);
    }
    await terminal.gives(`${DOWN}\r`, "Copy 日本語");
  });

  test("is dismissed by C-g, or by a click outside that the body does not get", async () => {
    const terminal = await app();
    await terminal.gives("p\x07", "dismissed");
    terminal.type("p");
    await terminal.waitFor("Actions");
    click(terminal, "body");
    await terminal.gives("\x18\x13", "dismissed, dismissed, saved");
  });

  test("scrolls when it is long", async () => {
    const terminal = await app();
    terminal.type("l");
    expect(await terminal.waitFor("↓")).not.toContain("Item 59");
    terminal.type("\x1b>");
    await terminal.waitFor(/↑[\s\S]*Item 59/);
    await terminal.gives(`${mouse(64, find(terminal, "Item 59"))}\r`, "Item 58");
  });
});

test("a dialog is answered by arrows, a first letter, a click or C-g", async () => {
  const terminal = await app();
  await terminal.gives(`d${RIGHT}\rdl`, "No, Later");
  await terminal.gives("d\x07", "No, Later, dismissed");
  terminal.type("d");
  await terminal.waitFor(/Keep the changes\?[\s\S]*\[ Yes \] {2}\[ No \] {2}\[ Later \]/);
  click(terminal, "[ Yes ]");
  await terminal.gives("", "No, Later, dismissed, Yes");
});

test("a keyboard menu names a key for each choice", async () => {
  const terminal = await app();
  terminal.type("k!");
  expect(await terminal.waitFor("! is not a choice")).toMatch(/c {2}Cut.*\n o {2}Copy/);
  await terminal.gives("md", "Deep");
  terminal.type("k");
  await terminal.waitFor("Cut");
  click(terminal, "Cut");
  await terminal.gives("", "Deep, Cut");
});

describe("a prompt", () => {
  test("completes, lists its candidates, and takes a click on one", async () => {
    const terminal = await app();
    await terminal.gives("cb\t\r", "banana");
    terminal.type("cq\t");
    await terminal.waitFor("Fruit: q  [No match]");
    terminal.type("\x7fz\t\t");
    await terminal.waitFor(/1–\d+ of 300\nFruit: z-fruit-$/);
    terminal.type("\x01\x0ba\t");
    await terminal.waitFor(/apple +apricot +avocado\nFruit: a$/);
    click(terminal, "apricot");
    await terminal.gives("", "banana, apricot");
  });

  test("in live mode follows the text, and shows keys", async () => {
    const terminal = await app();
    terminal.type("\x1bxsvfile");
    await terminal.waitFor(/M-x svfile {2}1\/1\n❯ Save the file {2}C-x C-s/);
    await terminal.gives("\r", "saved");
  });

  test("folds long text, with the cursor in the right cell", async () => {
    const terminal = await app();
    terminal.type(`s\x1b[200~a${"語".repeat(40)}\x1b[201~${LEFT}!`);
    await terminal.waitFor(/\n語語語!語$/);
    const buffer = terminal.emulator.buffer.active;
    await expect.poll(() => [buffer.cursorX, buffer.cursorY], { timeout: 30_000 }).toEqual([7, 23]);
    await terminal.gives("\r", "42");
  });

  test("is cancelled by an unbound C-c, and a question takes a click", async () => {
    const terminal = await app();
    terminal.type("s\x03");
    await terminal.waitFor(/Quit$/);
    terminal.type("y");
    await terminal.waitFor(/File {2}View[\s\S]*Sure\?/);
    click(terminal, "n No");
    await terminal.gives("", "false");
  });
});

test("an item whose command is not available is greyed", async () => {
  const session = run(`import { commandLoop } from "@keybook/commands";
    const maps = keymap({
      "<menu-bar> <edit>": { label: "Edit" },
      "<menu-bar> <edit> <copy>": { label: "Copy", command: "copy" },
      "<menu-bar> <edit> <undo>": { label: "Undo", command: "undo" },
    });
    const commands = { copy() {}, undo: { enabled: () => false, run() {} } };
    kb.openScreen(commandLoop({ maps, commands }), { body: () => ({ lines: [] }) });`);
  await session.waitFor("Edit");
  session.type("\x1b[21~");
  await session.waitFor("Undo");
  const isDim = (text: string) => {
    const { x, y } = find(session, text);
    return Boolean(session.emulator.buffer.active.getLine(y)?.getCell(x)?.isDim());
  };
  expect([isDim("Copy"), isDim("Undo")]).toEqual([false, true]);
});
