import type { Page } from "@keybook/testing";
import { expect, test, vi } from "vitest";
import { press, runFromPalette, soon, usePlayground } from "./support.js";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 120_000 });
const open = usePlayground();

const textOf = (page: Page) => soon(() => page.inputValue("#text"));

/** The editor with this text, and the cursor at its start. */
async function editing(text: string): Promise<Page> {
  const page = await open();
  await page.fill("#text", text);
  await page.evaluate('document.querySelector("#text").setSelectionRange(0, 0)');
  return page;
}

async function answer(page: Page, prompt: string, text: string, keys = "Enter"): Promise<void> {
  await page.locator("dialog").getByText(prompt).waitFor();
  await page.keyboard.type(text);
  await press(page, keys);
}

test.each([
  ["Control+d", "b\nb\nc\na"],
  ["Control+u 2 Control+d", "b\nb\nb\nc\na"],
  ["Alt+ArrowDown Alt+ArrowDown x", "c\na\nxb"],
  ["ArrowDown Shift+ArrowDown Shift+ArrowRight Alt+ArrowUp", "c\na\nb"],
  ["Alt+ArrowUp x", "xb\nc\na"],
  ["Control+e u", "B\nc\na"],
  ["Control+a Control+e u Control+e l", "B\nC\na"],
  ["Control+e s", "a\nb\nc"],
  ["Control+u Control+e s", "c\nb\na"],
  ["Control+u 2 Control+e k", "a"],
  ["Control+u 3 Control+e g x", "b\nc\nxa"],
  ["Control+u 8 *", "********b\nc\na"],
  ["Control+u Space", "    b\nc\na"],
  ["Control+u 2 ArrowDown Control+u 2 Backspace", "b\na"],
  ["Control+u 9 9 9 9 9 9 x y", "yb\nc\na"],
  ["Control+j r Shift+End ArrowLeft x Space y z Control+Backspace Control+j s", "x b\nc\na"],
  ["Control+k Escape x Control+/ Escape y F2 Escape z", "xyzb\nc\na"],
  ["x y Control+d Control+z", "xyb\nc\na"],
  ["x y Control+d Control+z Control+z", "b\nc\na"],
  ["x Control+z Control+Shift+z y", "xyb\nc\na"],
  ["Shift+ArrowDown Control+x ArrowDown ControlOrMeta+v", "c\nb\na"],
])("%s edits the text", async (keys, expected) => {
  const page = await editing("b\nc\na");
  await press(page, keys);
  await textOf(page).toBe(expected);
});

test("a macro replays typing, moving and commands, until it fails, and by name after a reload", async () => {
  const page = await editing("one\ntwo\nthree\nfour\nfive");
  await press(page, "Control+j r");
  await page.getByText("Recording", { exact: true }).waitFor();
  await press(page, "Home - Space Control+e u ! ArrowDown Control+j s");
  await textOf(page).toBe("- ONE!\ntwo\nthree\nfour\nfive");
  await page.getByRole("button", { name: "Run the last macro" }).click();
  await textOf(page).toBe("- ONE!\n- TWO!\nthree\nfour\nfive");
  await press(page, "Control+u 0 Control+j j");
  await textOf(page).toBe("- ONE!\n- TWO!\n- THREE!\n- FOUR!\n- FIVE!");
  await soon(() => page.innerText("#echo")).toBe("End of the text");

  await press(page, "Control+j n");
  await answer(page, "Name", "shout");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await page.reload();
  await runFromPalette(page, "shout");
  await textOf(page).toMatch(/^- THIS! is/);
});

test("a macro replays the answer to a prompt", async () => {
  const page = await editing("a cat, a cat, a cat");
  await press(page, "Control+j r Control+f");
  await answer(page, "Find", "cat");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await press(page, "o x Control+j s Control+u 2 Control+j j");
  await textOf(page).toBe("a ox, a ox, a ox");
});

test("a prefix shows hints, and Escape drops it", async () => {
  const page = await editing("b\na");
  await press(page, "Control+e");
  const hints = page.getByRole("region", { name: "Keys that may follow" });
  await soon(() => hints.innerText()).toMatch(/S\s+Sort lines/);
  await press(page, "Escape s");
  await hints.waitFor({ state: "hidden" });
  await textOf(page).toBe("sb\na");
});

test("the context menu runs a command", async () => {
  const page = await editing("word");
  await press(page, "Control+a");
  await page.click("#text", { button: "right", position: { x: 60, y: 20 } });
  await page.getByRole("menuitem", { name: "Upper case" }).click();
  await textOf(page).toBe("WORD");
});

test("file prompts complete, and leaving a file keeps its changes", async () => {
  const page = await editing("changed");
  await press(page, "Control+o");
  await answer(page, "Open", "no", "Tab t r Tab Tab Enter");
  await soon(() => page.innerText("#file-name")).toBe("~/notes/trips/lisbon.txt");
  await textOf(page).toContain("Tram 28");

  await press(page, "x Control+Shift+s");
  await answer(page, "Save as", "po", "Tab Tab Enter");
  await answer(page, "Replace ~/poems/keys.txt?", "", "y");
  await soon(() => page.innerText("#echo")).toBe("Saved ~/poems/keys.txt");

  for (const name of ["new/folder/a.txt", "w.txt"]) {
    await press(page, "Control+Shift+s");
    await answer(page, "Save as", name);
    await soon(() => page.innerText("#echo")).toBe(`Saved ~/${name}`);
  }

  for (const [file, text] of Object.entries({ "poems/keys": /^xTram/, welcome: /^changed$/ })) {
    await press(page, "Control+o");
    await answer(page, "Open", file);
    await textOf(page).toMatch(text);
  }
  expect(await page.isVisible("#modified")).toBe(true);
});

test("a key can be described", async () => {
  const page = await open();
  await runFromPalette(page, "describe");
  await soon(() => page.innerText("#echo")).toContain("Press the key");
  await press(page, "Control+e s");
  await soon(() => page.innerText("#echo")).toMatch(/^Ctrl\+E S runs sort-lines\. Sort/);
});

test("the editing keys leave the manual's source alone", async () => {
  const page = await editing("text");
  await page.fill("#source", "");
  await press(page, "a b Control+d ControlOrMeta+a c");
  expect(await page.inputValue("#source")).toBe("c");
  await textOf(page).toBe("text");
});
