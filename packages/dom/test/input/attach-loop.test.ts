import type * as commands from "@keybook/commands";
import type { AttachOptions } from "@keybook/dom";
import type { Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { listeners, press, usePages } from "./page.js";

declare const loops: typeof commands;
declare const loop: commands.CommandLoop;

const openPage = usePages('import * as loops from "@keybook/commands"; window.loops = loops;');

/** Attaches an Emacs loop to `main`. Its commands log their name, and any prefix argument or data. */
async function open(bindings: Record<string, string>, options: AttachOptions = {}): Promise<Page> {
  const page = await openPage(`
    <main tabindex="0" style="height: 300px; overflow: auto">
      <a href="#followed">link</a><button>button</button><input><p style="height: 900px"></p>
    </main>`);
  await page.evaluate(
    ([bindings, options]) => {
      const run = ({ command, prefix, args }: commands.CommandContext): number =>
        log.push([command, prefix?.value, args].filter(Boolean).join(" "));
      const names = [...Object.values(bindings), "insert-text"];
      const loop = loops.commandLoop({
        preset: loops.emacs,
        maps: keybook.keymap(bindings),
        commands: Object.fromEntries(names.map((name) => [name, run])),
      });
      Object.assign(window, { loop });
      stops.push(keybook.attachLoop(document.querySelector("main") as Element, loop, options));
    },
    [bindings, options] as const,
  );
  await page.focus("main");
  return page;
}

test("sequences and prefix arguments reach the loop, and unbound keys the page", async () => {
  const page = await open({ "C-x C-f": "open", j: "down" });
  await page.evaluate(() =>
    addEventListener("keydown", (event) => event.defaultPrevented || log.push(event.key)),
  );
  const logged = await press(page, "Control+x", "Control+f", "Control+u", "1", "2", "j", "q");
  expect(logged.filter((entry) => entry !== "Control")).toEqual(["open", "down 12", "q"]);
  expect(await page.evaluate(() => loop.getSnapshot().message)).toBeUndefined();
});

test("a loop can take unbound keys too", async () => {
  const page = await open({}, { onlyIfBound: false });
  await press(page, "q");
  expect(await page.evaluate(() => loop.getSnapshot().message?.text)).toBe("q is undefined");
});

test("a text field keeps plain keys, unless the loop is waiting for one", async () => {
  const page = await open({ j: "down", "C-x j": "jump" });
  await page.focus("input");
  expect(await press(page, "j", "Control+x", "j", "Control+u", "j")).toEqual(["jump", "down 4"]);
  await page.evaluate(() => void loop.readEvent().then((event) => log.push(`read ${event?.key}`)));
  expect(await press(page, "k")).toEqual(["read k"]);
  expect(await page.inputValue("input")).toBe("j");
});

test("losing the focus drops a prefix and an argument", async () => {
  const page = await open({ "C-x j": "jump", j: "down" });
  await press(page, "Control+u", "Control+x");
  await page.focus("button");
  expect(await press(page, "j")).toEqual(["down"]);
});

test("a scope's maps and commands win inside it, and on a field it takes only the plain keys it binds", async () => {
  const page = await open({ Enter: "global-enter", j: "down" });
  await page.evaluate(() => {
    const commands = { submit: () => log.push("submit") };
    const field = document.querySelector("input") as Element;
    stops.push(keybook.attachScope(field, loop, keybook.keymap({ RET: "submit" }), { commands }));
  });
  expect(await press(page, "Enter")).toEqual(["global-enter"]);
  await page.focus("input");
  expect(await press(page, "Enter", "j")).toEqual(["submit"]);
  await page.evaluate(() => stops[1]?.());
  expect(await press(page, "Enter")).toEqual([]);
  expect(await page.inputValue("input")).toBe("j");
});

test("a loop shares a prefix with bindKeys inside it", async () => {
  const page = await open({ "g a": "loop-ga", "g b": "loop-gb", b: "loop-b", h: "loop-h" });
  await page.evaluate(() => bind("button", { "g a": "inner-ga", "h h": "inner-hh" }));
  await page.focus("button");
  expect(await press(page, ..."gagbbhh")).toEqual(["inner-ga", "loop-gb", "loop-b", "inner-hh"]);
});

test("a loop that is attached twice hears each key once", async () => {
  const page = await open({ "C-x j": "jump", Enter: "enter" });
  await page.evaluate(() => keybook.attachLoop(document.querySelector("input") as Element, loop));
  await page.focus("input");
  expect(await press(page, "Control+x", "j", "Enter", "F8")).toEqual(["jump", "enter"]);
  expect(await page.evaluate(() => loop.recentKeys())).toEqual(["C-x", "j", "<return>", "<f8>"]);
});

test("pasted text goes to insert-text, except in a text field", async () => {
  const page = await open({});
  await page.fill("input", "j k");
  await press(page, "ControlOrMeta+a", "ControlOrMeta+x", "ControlOrMeta+v");
  expect(await page.inputValue("input")).toBe("j k");
  await page.focus("main");
  expect(await press(page, "ControlOrMeta+v")).toEqual(["insert-text j k"]);
});

test("clicks, double clicks and drags are read, and only bound ones are kept from the browser", async () => {
  const bindings = {
    "C-<mouse-1>": "pick",
    "<double-mouse-1>": "word",
    "<drag-mouse-1>": "drag",
    "<mouse-3>": "menu",
  };
  const page = await open(bindings, { mouse: { time: 60_000 } });
  await page.evaluate(() => {
    for (const type of ["click", "contextmenu"]) {
      addEventListener(type, (event) => event.defaultPrevented && log.push(`no ${type}`));
    }
  });
  await page.click("a", { modifiers: ["Control"] });
  await page.mouse.dblclick(50, 100);
  await page.mouse.click(50, 150, { button: "right" });
  await page.dblclick("input");
  expect((await press(page)).sort()).toEqual([
    "menu",
    "no click",
    "no click",
    "no contextmenu",
    "pick",
    "word",
  ]);
  await page.mouse.move(50, 200);
  await page.mouse.down();
  await page.mouse.move(50, 500);
  await page.mouse.up();
  await page.click("a");
  expect(await press(page)).toEqual(["drag"]);
  expect(page.url()).toMatch(/#followed$/);
});

test("a bound turn of the wheel runs its command, and an unbound one scrolls and keeps a prefix", async () => {
  const page = await open({ "<wheel-up>": "zoom", "C-x j": "jump" }, { wheel: true });
  await page.mouse.move(50, 100);
  await page.mouse.wheel(0, -120);
  await page.waitForFunction(() => log.length > 0);
  await page.keyboard.press("Control+x");
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => document.querySelector("main")?.scrollTop);
  expect(await press(page, "j")).toEqual(["zoom", "jump"]);
});

test("a touchpad's small movements add up to steps", async () => {
  const page = await open({ "<wheel-down>": "next" }, { wheel: true });
  const scrolled = await page.evaluate(() =>
    Array.from({ length: 9 }, () => new WheelEvent("wheel", { deltaY: 10, cancelable: true }))
      .map((event) => Object.defineProperty(event, "timeStamp", { value: 0 }))
      .some((event) => document.querySelector("main")?.dispatchEvent(event)),
  );
  expect(scrolled).toBe(false);
  expect(await press(page)).toEqual(["next", "next", "next"]);
});

test("detaching leaves no listener and no prefix", async () => {
  const page = await open({ "C-x j": "jump" }, { mouse: true, wheel: true });
  const before = await listeners(page, "window");
  await page.keyboard.press("Control+x");
  await page.evaluate(() => stops[0]?.());
  expect(await listeners(page, "document.querySelector('main')")).toEqual([]);
  expect(await listeners(page, "document")).toEqual([]);
  expect(await listeners(page, "window")).toEqual(before);
  expect(await page.evaluate(() => loop.getSnapshot().pending)).toEqual([]);
});
