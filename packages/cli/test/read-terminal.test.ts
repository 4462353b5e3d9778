import { spawnTerminal } from "@keybook/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { BIN, project } from "./harness.js";
import { FILES, openReader } from "./read-harness.js";

vi.setConfig({ testTimeout: 120_000 });

const F10 = "\x1b[21~";

test("opens a manual, reaches a node by its index, picks menu items, and leaves the terminal as it was", async () => {
  const { root } = project(FILES);
  const script =
    'before=$(stty -g); echo Before; "$@"; echo "Exit $?"; [ "$before" = "$(stty -g)" ] && echo Same';
  const args = ["-c", script, "sh", process.execPath, BIN, "read", "garden.texi"];
  const terminal = spawnTerminal("sh", args, { cwd: root, env: { XDG_CONFIG_HOME: root } });
  onTestFinished(() => terminal.kill("SIGKILL"));
  const { emulator, type, waitFor } = terminal;
  const modes = { ...emulator.modes };
  await waitFor("(garden) Top");
  expect(emulator.buffer.active.type).toBe("alternate");
  expect(emulator.modes).not.toEqual(modes);

  type("isee\t");
  await waitFor("Index topic: seed trays");
  type("\r");
  expect(await waitFor("(garden) Seeds")).toContain("Seeds need warmth");
  type("umbu\t");
  await waitFor(/Menu item.*: Bulbs/);
  type("\r");
  await waitFor("(garden) Bulbs");
  type(`${F10}\x1b[C`);
  await waitFor(/Top +t/);
  type("t\r");
  await waitFor("(garden) Top");

  type("q");
  await terminal.exited;
  expect(terminal.screen()).toBe("Before\nExit 0\nSame");
  expect(emulator.buffer.active.type).toBe("normal");
  expect({ ...emulator.modes }).toEqual(modes);
  expect(terminal.output().lastIndexOf("\x1b[?25h")).toBeGreaterThan(
    terminal.output().lastIndexOf("\x1b[?25l"),
  );
});

test("SPC and DEL read on across nodes", async () => {
  const { reach, press } = await openReader();
  await press("\x7f", "This is the start of the manual");
  expect(await reach(" ", "Planting")).not.toContain("Furrow 12");
  await press(" ", "Furrow 12");
  await press(" ", "Mind the worms");
  await reach(" ", "Seeds");
  expect(await reach("\x7f", "Planting")).toContain("Mind the worms");
  await press("> ", "This is the end of the manual");
});

test("the pointers, reading order, digits and history", async () => {
  const { reach, press, land } = await openReader();
  for (const [keys, node] of [
    ["1", "Planting"],
    ["n", "Pruning"],
    ["[", "Bulbs"],
    ["p", "Seeds"],
    ["]", "Bulbs"],
    ["t", "Top"],
    ["0", "Harvest Time"],
    ["<", "Top"],
    ["l", "Harvest Time"],
    ["r", "Top"],
  ] as const) {
    await reach(keys, node);
  }
  await press("r", "There is nothing to go forward to");
  await press("7", "This menu has 3 items");
  await land("2u", "Pruning  ");
  expect(await reach("L", "History")).toMatch(/\* Top\n\* Pruning\n\* Harvest Time\n/);
  expect(await reach("T", "Contents")).toContain("* 1 Planting\n  * 1.1 Seeds\n  * 1.2 Bulbs\n* 2 Pruning");
  await reach("\t\t\r", "Seeds");
});

test("links are followed with TAB and RET, by name, and into another manual", async () => {
  const { reach, press, land } = await openReader();
  await press("\r", "There is no link at the cursor");
  await land("\t", "Pruning");
  await land("\x1b[Z", "Harvest Time");
  await reach("\t\r", "Pruning");
  await land("l", "Pruning,");
  await press("fspa\t\r", "(tools) Spades");
  await press("l", "(garden) Top");
  await press("gbulbs\r\t\r", /^https:\/\/example.org\/bulbs$/m);
  await land("gRoses\r", "Roses fear");
  await press("gPrunning\r", 'garden has no node "Prunning"; did you mean "Pruning"?');
  await press("g(sheds)Top\r", 'The source of the manual "sheds" is not near');
});

test("a footnote is a link, and the history leads back from it", async () => {
  const { land } = await openReader(["garden.texi", "Planting"]);
  await land("\t", "1)");
  await land("\r", "  1. Mind the worms");
  await land("l", "1)");
});

test("the mouse follows links and pointers, scrolls, and opens menus", async () => {
  const { reach, press, click } = await openReader();
  await reach(click("Pruning"), "Pruning");
  await press("\x1b[<65;5;5M", (screen) => screen.split("\n")[2] === "Cut 1.");
  await reach(click("Harvest Time"), "Harvest Time");
  await press(click("Pick", 2), "Contents");
  await reach(click("Contents"), "Contents");
});

test("the cursor moves by whole characters and keeps its column", async () => {
  const { land } = await openReader(["garden.texi", "Harvest Time"]);
  await land("\x133 H\r\x06\x06", "Harvest");
  await land("\x0e\x0e\x0e", "ck before");
  await land("\x05\x159\x02", "本語");
});

test("an index topic's entries come exact first, and can be listed", async () => {
  const { press, reach } = await openReader();
  await press(",", "No topic has been looked up");
  expect(await reach("iplanting\r", "Planting")).toContain('Found "planting" (1 of 2; , goes to the next)');
  await reach(",", "Bulbs");
  await reach(",", "Planting");
  await press("iweeds\r", 'No index entry has "weeds"');
  await press("Iing\r", /\* planting +Planting\n\* planting bulbs +Bulbs\n\* roses, pruning of +Pruning/);
  await press("\t\t\r", "Roses fear frost");
});

test("a search goes through the nodes and round the end", async () => {
  const { press, reach, land, isInverse } = await openReader();
  await reach("sfr.st\r", "Bulbs");
  expect([isInverse("frost"), isInverse("need")]).toEqual([true, false]);
  await reach("s\r", "Pruning");
  await reach("}", "Harvest Time");
  expect(await reach("}", "Bulbs")).toContain("The search went on from the start");
  await reach("{", "Harvest Time");
  await press("\x07", () => !isInverse("Frost"));
  await land("tsFrost\r", "Frost");
  await land("tsof true leaves has opened\r", "of");
  await land("sthe basket holds\r", "The ‘basket");
  await press("s(none\r", 'No match for "(none"');
});

test("searching as you type moves, repeats, and goes back when cancelled", async () => {
  const { press, reach, land, isInverse } = await openReader();
  await reach("\x13fros", "Bulbs");
  expect(isInverse("fros")).toBe(true);
  await reach("\x13", "Pruning");
  await press("x", "No match");
  await press("\x7f", (screen) => !screen.includes("No match"));
  await reach("\x12", "Bulbs");
  await reach("\x07", "Top");
  await land("\x13snip 7\r", "Snip 7");
  await land("\x13snip 9\x0e\x0e", "Snip 10");
  await reach("l", "Top");
  await land("\x13\x13\r", "Snip 9");
});

test("M-x, C-h k and the list of keys", async () => {
  const { press, reach } = await openReader();
  await reach("\x1bxfinal\t\r", "Harvest Time");
  await press("\x08k\x18\x06", "C-x C-f runs open-manual: Open another manual");
  await press("\x08kz", "z is undefined");
  await press("?", /SPC +Scroll on, into the next node/);
  await reach("l", "Harvest Time");
});

test("the notation changes in the text, the menus and the help", async () => {
  const { press, click } = await openReader(["garden.texi", "Planting"]);
  await press("Npc\r", "Ctrl+X Ctrl+F");
  await press(F10, /Open manual… +Ctrl\+X Ctrl\+F/);
  await press("\x07", (screen) => !screen.includes("Open manual"));
  await press(click("Notation"), "Mac");
  await press(click("Mac"), "⌃X ⌃F");
  await press("?", /⌫.*Scroll back/);
});

test("C-x C-f completes a file's name, and a file that cannot be read changes nothing", async () => {
  const files = { "notes/index.md": "# My notes\n", "bad/keybook.config.json": "{" };
  const { press } = await openReader(["garden.texi"], files);
  await press("\x18\x06too\t", "tools.texi");
  await press("\r", "All tools.");
  expect(await press("\x18\x06bad\r", "keybook.config.json: ")).toContain("(tools) Top");
  await press("\x18\x06no\t\r", "(notes) My notes");
  await press("ll", "(garden) Top");
});

test("text is filled again at another size, and the place is kept", async () => {
  const { resize, waitFor, land, reach } = await openReader(["garden.texi", "Seeds"]);
  await land("\x13true\r", "true");
  resize(30, 12);
  await waitFor("Seeds need warmth and a\nlittle water every day until\n");
  await land("", "true");
  resize(3, 2);
  resize(120, 30);
  await waitFor("first pair of true leaves has opened");
  await reach("n", "Bulbs");
});

test("a line that is wider than the screen is continued", async () => {
  const files = { "wide.md": `\`\`\`\n${"日本".repeat(30)}end\n\`\`\`\n` };
  const { screen } = await openReader(["wide.md"], files, { columns: 41 });
  expect(screen().match(/[日本]/g)).toHaveLength(60);
  expect(screen()).toContain("end");
});

test("a Markdown folder has menus, links and an index", async () => {
  const { reach, land, screen } = await openReader(["docs"], {
    "docs/index.md": "# Home\n\nSee [saving](first_steps.md#saving).\n",
    "docs/first_steps.md": "# Getting going\n\n## Saving\n\nPress @kbd{C-s}.\n\n## Leaving\n",
  });
  expect(screen()).toContain("* Getting going");
  await land("\t\r", "Saving");
  await reach("u", "Home");
  await land("ileav\t\r", "Leaving");
});

test("control characters in a manual never reach the terminal", async () => {
  const evil = "\x1b]0;owned\x07\x9b31m";
  const { press, output } = await openReader(["odd.texi"], {
    "odd.texi": `@node Top\n@top T\nText ${evil} @uref{http://a/${evil}}\n@node A${evil}\n@chapter A${evil}\n@cindex x${evil}\nLast.\n`,
  });
  await press("\t\r", /^http:\/\/a\//m);
  await press("ix\t\r", "Last.");
  await press("T", "Contents");
  await press("L", "History");
  await press("gA\t", /Go to node: A.+owned/);
  expect(output()).toContain("^[]0;owned^G");
  for (const raw of ["\x1b]0;", "\x07", "\x9b"]) expect(output()).not.toContain(raw);
});
