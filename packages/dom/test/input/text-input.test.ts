import type { Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { press, usePages } from "./page.js";

const open = usePages();
const [ALT, CTRL, CMD, SHIFT] = [1, 2, 4, 8];

/** Sends a key through the browser's input pipeline as another layout would. */
async function send(page: Page, key: string, code: string, keyCode: number, modifiers = 0): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const fields = { key, code, windowsVirtualKeyCode: keyCode, modifiers };
  const text = key.length === 1 && !(modifiers & (CTRL | CMD)) ? key : undefined;
  await session.send("Input.dispatchKeyEvent", { type: text ? "keyDown" : "rawKeyDown", text, ...fields });
  await session.send("Input.dispatchKeyEvent", { type: "keyUp", ...fields });
}

test.each([
  "<input>",
  '<input type="search">',
  "<textarea></textarea>",
  "<select><option>j</select>",
  "<p contenteditable>text</p>",
])("plain keys belong to %s, in shadow DOM too", async (html) => {
  const page = await open(`<main>${html}</main><div></div>`);
  await page.evaluate((html) => {
    const shadowOf = (host: Element | null) => host?.attachShadow({ mode: "open" }) as ShadowRoot;
    const root = shadowOf(document.querySelector("div"));
    shadowOf(root.appendChild(document.createElement("span"))).innerHTML = html;
    bind(
      null,
      { j: "j", J: "J", "?": "?", Home: "home", "C-j": "C-j", "M-j": "M-j", Escape: "escape", F2: "f2" },
      { platform: "linux" },
    );
  }, html);
  for (const selector of ["main > *", "span > *"]) {
    await page.focus(selector);
    const logged = await press(page, "j", "Shift+J", "Shift+?", "Home", "Control+j", "Alt+j", "Escape", "F2");
    expect(logged).toEqual(["C-j", "M-j", "escape", "f2"]);
  }
});

test("a check box is no text field", async () => {
  const page = await open('<input type="checkbox">');
  await page.evaluate(() => bind(null, { j: "down" }));
  await page.focus("input");
  expect(await press(page, "j")).toEqual(["down"]);
});

test("after a prefix, a plain key is taken from a text field only if it is bound", async () => {
  const page = await open("<input>");
  await page.evaluate(() => bind(null, { "C-x b": "buffer", c: "compose" }));
  await page.focus("input");
  expect(await press(page, "a", "Control+x", "b", "b", "Control+x", "c")).toEqual(["buffer"]);
  expect(await page.inputValue("input")).toBe("abc");
});

test("plain keys are taken from a field that is the target, or where inTextFields says so", async () => {
  const page = await open("<form><input></form>");
  await page.evaluate(() => {
    bind("input", { a: "field" });
    bind("input", { b: "never" }, { inTextFields: false });
    bind("form", { c: "form" }, { inTextFields: true });
  });
  await page.focus("input");
  expect(await press(page, "a", "b", "c")).toEqual(["field", "form"]);
  expect(await page.inputValue("input")).toBe("b");
});

test.each([
  [undefined, ["outside"], "≈"],
  [true, ["outside", "inside"], ""],
  [false, [], "≈"],
])("Option with optionAsMeta %s", async (optionAsMeta, places, typed) => {
  const page = await open("<input>");
  await page.evaluate((optionAsMeta) => {
    const run = () => log.push(document.activeElement === document.body ? "outside" : "inside");
    keybook.bindKeys(window, keybook.keymap({ "M-x": "run" }), { run }, { platform: "mac", optionAsMeta });
  }, optionAsMeta);
  await send(page, "≈", "KeyX", 88, ALT);
  await page.focus("input");
  await send(page, "≈", "KeyX", 88, ALT);
  expect(await press(page)).toEqual(places);
  expect(await page.inputValue("input")).toBe(typed);
});

test("shortcuts follow the layout", async () => {
  const page = await open();
  await page.evaluate(() => {
    const keys = ["Mod+X", "Mod+B", "Mod+1", "Mod+Y", "Mod+Z", "Mod+Shift+Z", "?", "[", "j", "<kp-enter>"];
    bind(null, Object.fromEntries(keys.map((key) => [key, key])), { platform: "windows" });
  });
  await send(page, "x", "KeyB", 88, CTRL); // Dvorak
  await send(page, "&", "Digit1", 49, CTRL); // AZERTY
  await send(page, "Dead", "BracketLeft", 221);
  await send(page, "z", "KeyY", 90, CTRL); // QWERTZ
  await send(page, "?", "Minus", 219, SHIFT);
  await send(page, "Я", "KeyZ", 90, CTRL | SHIFT); // Russian
  await send(page, "о", "KeyJ", 74);
  expect(await press(page, "NumpadEnter")).toEqual([
    "Mod+X",
    "Mod+1",
    "Mod+Z",
    "?",
    "Mod+Shift+Z",
    "j",
    "<kp-enter>",
  ]);
});

test("keys that an input method is using run nothing", async () => {
  const page = await open("<input>");
  await page.evaluate(() => bind("input", { k: "k", Enter: "enter", Escape: "escape" }));
  await page.focus("input");
  const session = await page.context().newCDPSession(page);
  await send(page, "Process", "KeyK", 229);
  await session.send("Input.imeSetComposition", { text: "か", selectionStart: 1, selectionEnd: 1 });
  await send(page, "Enter", "Enter", 13);
  await session.send("Input.insertText", { text: "蚊" });
  await send(page, "Enter", "Enter", 229);
  expect(await press(page, "Escape")).toEqual(["escape"]);
  expect(await page.inputValue("input")).toBe("蚊");
});

test("autofill's keydown, which has no key, neither throws nor ends a prefix", async () => {
  const page = await open("<input>");
  await page.evaluate(() => {
    addEventListener("error", ({ message }) => log.push(message));
    bind(null, { "C-x b": "buffer" });
  });
  await page.keyboard.press("Control+x");
  await page.evaluate(() =>
    document.querySelector("input")?.dispatchEvent(new Event("keydown", { bubbles: true })),
  );
  expect(await press(page, "b")).toEqual(["buffer"]);
});

test("a recorder reads real presses", async () => {
  const page = await open();
  await page.evaluate(() =>
    addEventListener("keydown", (event) => log.push(keybook.readKeyboardEvent(event)?.key ?? "none")),
  );
  expect(await press(page, "Control+Shift+P", "F2")).toEqual(["none", "none", "C-S-p", "<f2>"]);
});
