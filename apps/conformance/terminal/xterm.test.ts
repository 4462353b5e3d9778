import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { inXterm, node, useDisplay } from "./xterm.js";

// Real keys in a real xterm. An emulator or tmux sends the bytes that a test chooses, and so hides what xterm does.

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });
useDisplay();

/** Keeps xterm open, and says that it has seen all that was written before, modes included. */
const READY = `setInterval(() => {}, 1000); process.stdout.write("\\x1b[6n");
  await new Promise((resolve) => process.stdin.once("data", resolve)); console.log("Ready");`;

test("readline beside bindKeys gets capitals and its control keys, also after stop()", async () => {
  const { press, waitFor } = inXterm(
    node(`import { createInterface } from "node:readline";
      createInterface({ input: process.stdin, output: process.stdout }).on("line", (line) => console.log("Got", line));
      const stop = kb.bindKeys(process.stdin, keymap({ F4: "stop" }), { stop: () => (stop(), console.log("Stopped")) });
      console.log("Ready");`),
  );
  await waitFor("Ready");
  press("x", "ctrl+u", "shift+h", "e", "l", "l", "o", "Return");
  await waitFor("Got Hello");
  press("F4", "shift+b", "y", "e", "Return");
  await waitFor(/Stopped[\s\S]*Got Bye/);
});

test("Caps Lock and Shift type a password as they would anywhere", async () => {
  const { press, waitFor } = inXterm(node(`console.log("Got", await kb.askPassword("Secret:")); ${READY}`));
  await waitFor("Secret:");
  press("Caps_Lock", "a", "shift+b", "c", "Caps_Lock", "Return");
  await waitFor("Got AbC");
});

test.each([
  ["us", { "ctrl+i": "Ctrl+I", Tab: "Tab", "ctrl+shift+p": "Ctrl+Shift+P", F3: "F3", "alt+x": "Alt+X" }],
  ["us", { "shift+Return": "Shift+Enter", "ctrl+slash": "C-/", "ctrl+Left": "Ctrl+Left", Escape: "Escape" }],
  // 16 is the code of the key 7.
  ["de", { "ctrl+shift+16": "C-/" }],
])("on the layout %s, %j match", async (layout, presses) => {
  const names = Object.values(presses);
  const { press, waitFor } = inXterm(
    node(`const names = ${JSON.stringify(names)};
      const each = (value) => Object.fromEntries(names.map((name) => [name, value(name)]));
      kb.bindKeys(process.stdin, keymap(each((name) => name)), each((name) => () => console.log("Ran", name, "!")));
      ${READY}`),
    layout,
  );
  await waitFor("Ready");
  press(...Object.keys(presses));
  await waitFor(names.map((name) => `Ran ${name} !\r\n`).join(""));
});

test("a child that is lent the terminal gets plain keys", async () => {
  const { press, waitFor } = inXterm(
    node(`import { spawnSync } from "node:child_process";
      const run = () => spawnSync("sh", ["-c", 'echo Child; read line; echo "Got $line"'], { stdio: "inherit" });
      kb.bindKeys(process.stdin, keymap({ "Ctrl+I": "lend" }), { lend: () => kb.lendTerminal(run) }); ${READY}`),
  );
  await waitFor("Ready");
  press("ctrl+i");
  await waitFor("Child");
  press("shift+h", "i", "Return");
  await waitFor("Got Hi");
});

test("the reader's search is ended by Escape, and stopped by C-g", async () => {
  const path = (name: string) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));
  const { press, waitFor, exited, output } = inXterm([
    process.execPath,
    path("packages/cli/bin/keybook.js"),
    "read",
    path("docs/read.md"),
  ]);
  await waitFor("lists the keys");
  press("ctrl+s", "k", "e", "y");
  await waitFor(/I-search: \S*key /);
  press("Escape");
  // A key that follows Escape at once has Meta. So the search must end first, which brightens the menu bar again.
  await waitFor(/I-search: \S*key [\s\S]*File {2}Go/);
  press("s", ..."parenleft period plus parenright plus numbersign numbersign 9 9".split(" "), "Return");
  await waitFor("Searching…");
  press("ctrl+g");
  await waitFor("Quit");
  press("q");
  await exited;
  expect(output()).toContain("\x1b[?1049l");
});
