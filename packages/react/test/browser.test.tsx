import { accessibilityViolations } from "@keybook/testing";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { eventually, press, texts, useScenes } from "./page.js";
import { Frame, Hydrated } from "./scenes.js";

const open = useScenes(() =>
  renderToString(
    <Frame>
      <Hydrated />
    </Frame>,
  ),
);
const ROWS = "[role=option] .kb-name";

test("a command runs once with fresh state, for as long as it is mounted", async () => {
  const page = await open("Counter");
  expect(await press(page, "x", "+", "x", "g")).toEqual(["at 0", "extra"]);
  await eventually(() => texts(page, ".kb-hints .kb-name")).toEqual(["Add"]);
  expect(await press(page, "a", "x", "+")).toEqual(["at 1", "at 2"]);
  await press(page, "?");
  expect(await texts(page, "th")).toEqual([
    "Add",
    "Keyboard shortcuts",
    "Open",
    "Pause",
    "Play",
    "Talk",
    "Undo",
  ]);
  await page.evaluate("root.unmount()");
  expect(await press(page, "+")).toEqual([]);
  expect(
    await page.evaluate("[document.querySelectorAll('.kb').length, document.adoptedStyleSheets.length]"),
  ).toEqual([0, 0]);
});

test("commands share a key by `enabled`, can be held, and leave fields and buttons their keys", async () => {
  const page = await open("Counter");
  expect(await texts(page, ".keys")).toEqual(["P", "P"]);
  for (const state of ["playing", "paused"]) {
    await press(page, "p");
    expect(await page.textContent("output")).toBe(state);
  }
  await page.keyboard.down("t");
  expect(await press(page)).toEqual(["on"]);
  await page.keyboard.up("t");
  expect(await press(page, "Control+z", "Enter")).toEqual(["off", "undo", "open"]);
  expect(await press(page, "Tab", "p", "Control+z", "+", "Tab", "Enter")).toEqual(["clicked"]);
  expect(await page.inputValue("textarea")).toBe("+");
});

test("the scope with the focus wins, through portals too, and a child's onKeyDown comes first", async () => {
  const page = await open("Scopes");
  expect(await press(page, "s")).toEqual(["outer"]);
  for (const [id, ran] of [
    ["one", ["star one"]],
    ["two-portal", ["star two"]],
    ["one-child", []],
  ] as const) {
    await page.focus(`#${id}`);
    expect(await press(page, "s")).toEqual(ran);
  }
  await page.focus("#two");
  await press(page, "Control+k");
  expect((await texts(page, ROWS)).sort()).toEqual(["Modal", "Outer", "Pass", "Star two"]);
  expect(await press(page, "s", "t", "Enter")).toEqual(["star two"]);
  await page.dispatchEvent("#one", "click");
  await page.click("#one-menu", { button: "right" });
  await page.getByRole("menuitem", { name: "Star one" }).click();
  expect(await press(page)).toEqual(["star one", "star one"]);
});

test("a declined key goes outward, and a modal scope puts the rest to rest", async () => {
  const page = await open("Scopes");
  await page.focus("#one");
  expect(await press(page, "m", "s", "Control+k")).toEqual(["pass one"]);
  expect(await texts(page, ROWS)).toEqual(["Close"]);
  expect(await press(page, "Control+k", "s", "Escape", "s")).toEqual(["star one"]);
});

test("a command rests while Suspense hides its component", async () => {
  const page = await open("Suspending");
  expect(await press(page, "s", "a", "s", "b")).toEqual(["slow"]);
  await eventually(() => page.innerText("#root")).toBe("Loaded");
  expect(await press(page, "s")).toEqual(["slow"]);
});

test("a Mac hydrates what a server rendered, and then shows and takes its own keys", async () => {
  const page = await open("Hydrated", () =>
    Object.defineProperty(navigator, "platform", { value: "MacIntel" }),
  );
  await eventually(() => texts(page, "output, .keys")).toEqual(["⌘S", "⌘S"]);
  expect(await press(page, "Control+s", "Meta+s")).toEqual(["save"]);
});

test("over a Radix dialog, the palette and a menu get clicks, the wheel, the focus and Escape", async () => {
  const page = await open("OverRadix");
  await page.focus("#inside");
  expect(await press(page, "#", "F2", "Control+k")).toEqual(["send@inside"]);
  expect((await texts(page, ROWS)).slice(0, 2)).toEqual(["Send", "Item 0"]);
  await page.getByRole("option", { name: "Item 2", exact: true }).hover();
  await page.mouse.wheel(0, 200);
  await eventually(() => page.getByRole("listbox").evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  await press(page, "s", "e");
  await page.getByRole("option", { name: "Send" }).click();
  expect(await press(page, "Control+k", "Escape", "Control+k")).toEqual(["send@inside"]);
  await page.mouse.click(3, 3);
  expect(await page.locator("dialog").count()).toBe(0);

  await press(page, "F4");
  await page.getByRole("menuitem", { name: "Loose" }).click();
  expect(await press(page, "F4", "Enter", "F4", "Escape")).toEqual(["loose", "loose"]);

  await page.click("#inside", { button: "right" });
  await page.getByRole("menuitem", { name: "Send" }).click();
  expect(await press(page, "Shift+F10", "Enter", "Shift+F10")).toEqual(["send@inside", "send@inside"]);
  expect(await page.locator(":focus").getAttribute("role")).toBe("menuitem");
  await press(page, "Escape");
  expect([await page.locator("[role=menu]").count(), await page.locator("#radix").count()]).toEqual([0, 1]);
  await press(page, "Escape");
  await eventually(() => page.locator("#radix").count()).toBe(0);
  expect(await press(page, "#")).toEqual(["delete"]);
});

test("a user's keys outlast a reload, even for a command that mounts later, and keep its rules", async () => {
  const page = await open("Rebinding");
  await press(page, "F3", "F3", "F2");
  for (const [name, key] of [
    ["Change Ctrl+S for Save", "Control+b"],
    ["Change / for Find", "q"],
  ]) {
    await page.getByRole("button", { name }).click();
    await press(page, key, "Enter");
  }
  expect(await press(page, "Escape", "Control+s", "Control+b")).toEqual(["save"]);
  await page.reload();
  await eventually(() => page.textContent("#label")).toBe("Ctrl+B");
  expect(await press(page, "Control+s", "Control+b", "q", "F3")).toEqual(["save"]);
  await page.focus("input");
  expect([await press(page, "/", "q"), await page.inputValue("input")]).toEqual([["find"], "/"]);
});

test("a key that the user gives to one command is lost to the other, even while the first is not enabled", async () => {
  const page = await open("Rebinding");
  expect(await press(page, "e", "F2")).toEqual(["archive"]);
  await page.getByRole("button", { name: "Change R for Reply" }).click();
  await press(page, "e");
  expect(await texts(page, ".kb-warnings p")).toEqual(["“Archive” will lose E."]);
  await press(page, "Enter");
  expect(await texts(page, "[data-command=archive] .keys, #archive .keys")).toEqual([]);
  expect(await press(page, "Escape", "e")).toEqual([]);
});

test("a palette of your own has the rows, keys and pages, and follows props while it is open", async () => {
  const page = await open("Headless");
  await page.focus("#note");
  await press(page, "Control+k");
  expect((await texts(page, "li")).sort()).toEqual([" Move to… V", "icon Save Ctrl+S"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await press(page, "Control+s", "s", "a", "Enter")).toEqual(["save"]);
  await press(page, "v");
  expect(await texts(page, "output, li")).toEqual(["Move to", " Work "]);
  await page.evaluate('setFolders(["Work", "Travel"])');
  await eventually(() => texts(page, "li")).toHaveLength(2);
  await press(page, "Backspace");
  await page.getByRole("option", { name: "Move to" }).click();
  expect(await press(page, "ArrowDown", "Enter")).toEqual(["Travel of 2"]);
  await press(page, "Control+k", "Control+k");
  expect(await page.locator("input").count()).toBe(0);
});
