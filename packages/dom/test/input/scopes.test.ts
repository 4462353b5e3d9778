import { expect, test } from "vitest";
import { listeners, press, usePages } from "./page.js";

const open = usePages();
const nested = '<div id="outer"><button id="inner">a</button><button id="other">b</button></div><input>';

test("chords and sequences run, and only keys that are used have their default prevented", async () => {
  const page = await open();
  await page.evaluate(() => {
    bind(null, { "Mod+S": "save", "C-x C-f": "open", "g g": "top", d: "decline" }, { platform: "linux" });
    addEventListener("keydown", (event) => event.defaultPrevented && log.push(`[${event.key}]`));
  });
  const logged = await press(page, "Control+s", "Control+x", "Control+f", "q", "g", "g", "d", "g", "q");
  expect(logged.join(" ")).toBe("save [s] [x] open [f] [g] top [g] decline [g]");
});

test("the innermost scope wins, with any candidate, and passes on what it declines", async () => {
  const page = await open(nested);
  await page.evaluate(() => {
    bind(null, { a: "window-a", b: "window-b", Enter: "window-enter", d: "window-d" });
    bind("#inner", { a: "inner-a", RET: "inner-enter", d: "decline" });
  });
  await page.focus("#inner");
  expect(await press(page, "a", "b", "Enter", "d")).toEqual([
    "inner-a",
    "window-b",
    "inner-enter",
    "decline",
    "window-d",
  ]);
  await page.focus("#other");
  expect(await press(page, "a")).toEqual(["window-a"]);
});

test("scopes share a prefix, and the key after it is not taken for a key of its own", async () => {
  const page = await open(nested);
  await page.evaluate(() => {
    bind(null, { "g a": "window-ga", "g b": "window-gb", "g c d": "window-gcd", "h x": "window-hx" });
    bind("#outer", { g: "outer-g", "c x": "outer-cx" });
    bind("#inner", { "g a": "inner-ga", b: "inner-b", x: "inner-x" });
  });
  await page.focus("#inner");
  expect(await press(page, "g", "a", "g", "b", "b")).toEqual(["inner-ga", "window-gb", "inner-b"]);
  expect(await press(page, "h", "x", "g", "c", "d")).toEqual(["window-hx", "window-gcd"]);
  expect(await press(page, "g", "c", "x")).toEqual(["inner-x"]);
});

test("a key that continues no sequence ends it, and counts by itself", async () => {
  const page = await open();
  await page.evaluate(() => bind(null, { "g g": "top", j: "down", "z z": "centre" }));
  expect(await press(page, "g", "j", "g", "z", "z", "g")).toEqual(["down", "centre"]);
});

test("a key that the page has used is left alone", async () => {
  const page = await open(nested);
  await page.evaluate(() => {
    bind(null, { a: "a", b: "b" });
    document.body.addEventListener("keydown", (event) => event.key === "a" && event.preventDefault());
  });
  expect(await press(page, "a", "b")).toEqual(["b"]);
});

test("a lone modifier keeps a prefix, and a move of the focus ends it", async () => {
  const page = await open(nested);
  await page.evaluate(() => bind(null, { "g G": "end" }, { onPending: (keys) => log.push(`[${keys}]`) }));
  expect(await press(page, "g", "Control", "Alt", "Shift+G")).toEqual(["[g]", "end", "[]"]);
  for (const move of [() => page.focus("#inner"), () => page.locator("#inner").blur()]) {
    await page.keyboard.press("g");
    await move();
    expect(await press(page, "Shift+G")).toEqual(["[g]", "[]"]);
  }
});

test("a prefix ends when the window loses the focus, and when it moves inside a shadow root", async () => {
  const page = await open("<iframe></iframe><p></p>");
  await page.evaluate(() => {
    bind(null, { "g g": "top" }, { onPending: (keys) => log.push(`[${keys}]`) });
    const root = document.querySelector("p")?.attachShadow({ mode: "open" }) as ShadowRoot;
    root.innerHTML = '<button id="a">a</button><button id="b">b</button>';
  });
  await page.keyboard.press("g");
  await page.click("iframe");
  await page.waitForFunction(() => log.length === 2);
  await page.click("#a");
  await page.keyboard.press("g");
  await page.focus("#b");
  expect(await press(page)).toEqual(["[g]", "[]", "[g]", "[]"]);
});

test("a handler sees key repeat", async () => {
  const page = await open();
  await page.evaluate(() => {
    keybook.bindKeys(window, keybook.keymap({ j: "down" }), {
      down: ({ repeat }) => log.push(String(repeat)),
    });
  });
  await page.keyboard.down("j");
  await page.keyboard.down("j");
  expect(await press(page)).toEqual(["false", "true"]);
});

test("a handler that throws is reported, keeps its key from the browser, and leaves no prefix", async () => {
  const page = await open("<input autofocus>");
  await page.evaluate(() => {
    addEventListener("error", ({ message }) => log.push(message));
    const fail = (): never => {
      throw new Error("disk full");
    };
    keybook.bindKeys(window, keybook.keymap({ "C-x s": "fail" }), { fail });
  });
  await page.focus("input");
  expect(await press(page, "Control+x", "s", "s")).toHaveLength(1);
  expect(await page.inputValue("input")).toBe("s");
});

test("detaching leaves no listener, even while a prefix is pending", async () => {
  const page = await open(nested);
  await page.focus("#inner");
  const all = (): Promise<string[][]> =>
    Promise.all(["window", "document", "outer", "inner"].map((name) => listeners(page, name)));
  const before = await all();
  await page.evaluate(() => bind("#outer", { "g g": "top", j: "down" }));
  await page.keyboard.press("g");
  expect(await all()).not.toEqual(before);
  await page.evaluate(() => stops[0]?.());
  expect(await all()).toEqual(before);
  expect(await press(page, "g", "j")).toEqual([]);
});
