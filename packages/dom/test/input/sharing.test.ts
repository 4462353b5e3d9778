import type * as commands from "@keybook/commands";
import type { Page } from "@keybook/testing";
import { describe, expect, test } from "vitest";
import { press, usePages } from "./page.js";

declare const loops: typeof commands;
/** Like `bind`, through a new command loop. */
declare const attach: typeof bind;
declare const loop: commands.CommandLoop;
/** `bind` or `attach`. */
declare const use: typeof bind;

const openPage = usePages(`
  import * as loops from "@keybook/commands";
  window.loops = loops;
  window.attach = (selector, bindings, options = {}) => {
    const names = Object.values(bindings).map((each) => each.command ?? each);
    const commands = Object.fromEntries(names.map((name) => [name, () => log.push(name)]));
    window.loop = loops.commandLoop({ platform: options.platform, maps: maps.keymap(bindings), commands });
    stops.push(dom.attachLoop(selector ? document.querySelector(selector) : window, loop, options));
  };`);

async function pressOn(page: Page, selector: string, ...keys: string[]): Promise<string[]> {
  await page.focus(selector);
  return press(page, ...keys);
}

const KEYS = ["Enter", "Space", "ArrowDown", "Home", "j"];
/** Each control, with those of `KEYS` that it acts on. */
const CONTROLS = [
  ["<button>a</button>", "Enter Space"],
  ['<input type="submit">', "Enter Space"],
  ['<a href="#">a</a>', "Enter"],
  ["<details><summary>a</summary></details>", "Enter Space"],
  ['<input type="checkbox">', "Space"],
  ['<input type="radio">', "Space ArrowDown"],
  ['<input type="range">', "ArrowDown Home"],
  ['<p tabindex="0" role="button">a</p>', "Enter Space"],
  ['<p tabindex="0" role="link">a</p>', "Enter"],
  ['<p tabindex="0" role="switch">a</p>', "Space"],
  ['<p tabindex="0" role="slider">a</p>', "ArrowDown Home"],
  ['<p tabindex="0" role="menuitem">a</p>', "Enter Space ArrowDown Home"],
  ['<p tabindex="0" role="textbox">a</p>', KEYS.join(" ")],
  ['<p tabindex="0" role="searchbox">a</p>', KEYS.join(" ")],
  ['<p tabindex="0" role="combobox">a</p>', KEYS.join(" ")],
  ['<p tabindex="0" role="tabpanel">a</p>', ""],
  ['<p tabindex="0">a</p>', ""],
];

describe.each(["bind", "attach"] as const)("with %s", (name) => {
  async function open(html: string): Promise<Page> {
    const page = await openPage(html);
    await page.evaluate(`void (window.use = ${name})`);
    return page;
  }

  test("a control keeps the keys that it acts on, and only those", async () => {
    const page = await open(CONTROLS.map(([html], index) => `<div id="c${index}">${html}</div>`).join(""));
    await page.evaluate((keys) => use(null, Object.fromEntries(keys.map((key) => [key, key]))), KEYS);
    for (const [index, [html, kept]] of CONTROLS.entries()) {
      const ran = await pressOn(page, `#c${index} :not(details)`, ...KEYS);
      expect(KEYS.filter((key) => !ran.includes(key)).join(" "), html).toBe(kept);
    }
    expect(await page.isChecked("[type=checkbox]")).toBe(true);
  });

  test("a binding on or around a control wins, as does one that says so, and a sequence", async () => {
    const page = await open(
      '<p><button id="a">a</button></p><button id="b">b</button><button id="c">c</button>',
    );
    await page.evaluate(() => {
      use("p", { Enter: "around" });
      use("#b", { Enter: "on" });
      use(null, { Enter: "page", Space: { command: "own", yieldToControls: false }, "g Enter": "sequence" });
    });
    expect(await pressOn(page, "#a", "Enter")).toEqual(["around"]);
    expect(await pressOn(page, "#b", "Enter")).toEqual(["on"]);
    expect(await pressOn(page, "#c", "Enter", "Space", "g", "Enter")).toEqual(["own", "sequence"]);
  });

  test("an element with an editContext is a text field", async () => {
    const page = await open("<main><p>text</p></main>");
    await page.evaluate('void (document.querySelector("p").editContext = new EditContext())');
    await page.evaluate(() => use("main", { e: "archive", F2: "rename" }));
    expect(await pressOn(page, "p", "e", "F2")).toEqual(["rename"]);
  });

  test("one binding may take a plain key from a field, and no other's prefix swallows a letter", async () => {
    const page = await open("<input>");
    await page.evaluate(() =>
      use(null, { ArrowDown: { command: "next", inTextFields: true }, "g g": "top" }),
    );
    expect(await pressOn(page, "input", "g", "ArrowDown", "g")).toEqual(["next"]);
    expect(await page.inputValue("input")).toBe("gg");
  });

  test.each([
    ["linux", "Control", "Control"],
    ["mac", "Meta", "Alt"],
  ] as const)("on %s, a field can keep its editing chords", async (platform, mod, word) => {
    const page = await open("<textarea></textarea><p contenteditable>a</p><button>a</button>");
    await page.evaluate(
      ([platform, word]) => {
        const keys = ["Mod+Z", "Mod+Shift+Z", "Mod+A", "Mod+C", `${word}+Backspace`, "Mod+B", "Mod+S"];
        const bindings = Object.fromEntries(keys.map((key) => [key, key]));
        use(
          null,
          { ...bindings, "Mod+X": { command: "own", yieldTo: [] } },
          { platform, yieldTo: [keybook.editingChords] },
        );
      },
      [platform, word] as const,
    );
    const keys = [..."zacbsx", "Shift+Z"].map((key) => `${mod}+${key}`).concat(`${word}+Backspace`);
    expect(await pressOn(page, "textarea", ...keys)).toEqual(["Mod+B", "Mod+S", "own"]);
    expect(await pressOn(page, "p", ...keys)).toEqual(["Mod+S", "own"]);
    expect(await pressOn(page, "button", ...keys)).toHaveLength(keys.length);
  });

  test("editing chords are taken by default, and one binding can give way", async () => {
    const page = await open("<textarea>one two</textarea>");
    await page.evaluate(() =>
      use(
        null,
        { "C-z": "undo", "C-a": { command: "all", yieldTo: [keybook.editingChords] } },
        { platform: "linux" },
      ),
    );
    expect(await pressOn(page, "textarea", "Control+z", "Control+a")).toEqual(["undo"]);
  });

  test("keys can rest behind a modal dialog, native or not, while those inside it work", async () => {
    const page = await open(`<dialog><button id="a">a</button></dialog>
      <div role="dialog" aria-modal="true" hidden><button id="b">b</button></div>`);
    await page.evaluate(() => {
      const options = { yieldTo: [keybook.modalDialogs] };
      const everywhere = { command: "help", yieldTo: [] };
      use(null, { "#": "delete", "g i": "inbox", "g h": everywhere, F1: everywhere }, options);
      use("dialog", { s: "send" }, options);
      use(null, { u: "default" });
    });
    const keys = ["#", "g", "i", "g", "h", "F1", "s", "u"];
    const [all, some] = [
      ["delete", "inbox", "help", "help", "default"],
      ["help", "help", "default"],
    ];
    expect(await press(page, ...keys)).toEqual(all);
    await page.evaluate(() => document.querySelector("dialog")?.showModal());
    expect(await press(page, ...keys)).toEqual(["help", "help", "send", "default"]);
    await page.evaluate(() => document.querySelector("#a")?.remove());
    expect(await press(page, ...keys)).toEqual(some);
    await page.evaluate(() => document.querySelector("dialog")?.close());
    expect(await press(page, ...keys)).toEqual(all);
    await page.evaluate(() => document.querySelector("div")?.removeAttribute("hidden"));
    expect(await pressOn(page, "#b", ...keys)).toEqual(some);
  });

  test("a modal dialog in a shadow root is seen from what is slotted into it", async () => {
    const page = await open("<div><button>a</button></div>");
    await page.evaluate(() => {
      const root = document.querySelector("div")?.attachShadow({ mode: "open" }) as ShadowRoot;
      root.innerHTML = "<dialog><slot></slot></dialog>";
      root.querySelector("dialog")?.showModal();
      use(null, { a: "page" }, { yieldTo: [keybook.modalDialogs] });
      use("button", { b: "button" }, { yieldTo: [keybook.modalDialogs] });
    });
    expect(await pressOn(page, "button", "a", "b")).toEqual(["button"]);
  });

  test("an exclusive scope puts those around it to rest, and leaves unbound keys to the page", async () => {
    const page = await open('<p><button id="a">a</button><input></p><button id="b">b</button>');
    await page.evaluate(() => {
      use(null, { a: "outer", "g a": "outer", F1: { command: "help", yieldTo: [] } });
      use("p", { b: "exclusive", "g b": "exclusive" }, { exclusive: true });
      use("#a", { c: "inner" });
    });
    expect(await pressOn(page, "#a", ..."abcgagb", "F1")).toEqual([
      "exclusive",
      "inner",
      "exclusive",
      "help",
    ]);
    await press(page, "Tab", "a");
    expect(await page.inputValue("input")).toBe("a");
    expect(await pressOn(page, "#b", "a")).toEqual(["outer"]);
  });

  test("the latest exclusive scope on a target holds off the others there, until it is stopped", async () => {
    const page = await open("");
    await page.evaluate(() => {
      use(null, { a: "plain", b: "plain" });
      use(null, { a: "first" }, { exclusive: true });
      use(null, { a: "second" }, { exclusive: true });
    });
    expect(await press(page, "a", "b")).toEqual(["second"]);
    await page.evaluate(() => stops[2]?.());
    expect(await press(page, "a", "b")).toEqual(["first"]);
    await page.evaluate(() => stops[1]?.());
    expect(await press(page, "a", "b")).toEqual(["plain", "plain"]);
  });

  test("a held key does not continue a prefix, and a binding can refuse repeats", async () => {
    const page = await open("");
    await page.evaluate(() =>
      use(null, { "d d": "delete", e: { command: "archive", repeat: false }, j: "down" }),
    );
    for (const key of "dej") {
      for (let times = 0; times < 3; times++) await page.keyboard.down(key);
      await page.keyboard.up(key);
      await page.keyboard.press("Escape");
    }
    expect(await press(page)).toEqual(["archive", "down", "down", "down"]);
  });

  test("a click on plain text ends a prefix", async () => {
    const page = await open("<p>text</p>");
    await page.evaluate(() => use(null, { "g s": "starred" }));
    await page.keyboard.press("g");
    await page.click("p");
    expect(await press(page, "s", "g", "s")).toEqual(["starred"]);
  });

  test("Escape ends only the prefix", async () => {
    const page = await open("<dialog><button>a</button></dialog>");
    await page.evaluate(() => {
      use(null, { "g s": "starred" });
      document.querySelector("dialog")?.showModal();
      document.addEventListener("keydown", ({ key }) => key === "Escape" && log.push("heard"));
    });
    expect(await press(page, "g", "Escape", "s")).toEqual([]);
    expect(await page.isVisible("dialog")).toBe(true);
    expect(await press(page, "Escape")).toEqual(["heard"]);
    await page.waitForSelector("dialog", { state: "hidden" });
  });

  test("a key is bound by its position", async () => {
    const page = await open("<input>");
    await page.evaluate(() => use(null, { "<code-KeyW>": "forward" }));
    expect(await press(page, "w", "a")).toEqual(["forward"]);
    expect(await pressOn(page, "input", "w")).toEqual([]);
  });
});

test("Escape still reaches a scope that binds it after a shared prefix", async () => {
  const page = await openPage("<button>a</button>");
  await page.evaluate(() => {
    bind(null, { "g Escape": "outer" });
    bind("button", { "g g": "inner", Escape: "close" });
  });
  expect(await pressOn(page, "button", "g", "Escape")).toEqual(["outer"]);
});

test("a loop's scope works inside a dialog while the loop rests, and may be exclusive", async () => {
  const page = await openPage('<dialog><button id="a">a</button></dialog><p><button id="b">b</button></p>');
  await page.evaluate(() => {
    attach(null, { a: "global", "g a": "global", z: "scoped" }, { yieldTo: [keybook.modalDialogs] });
    const map = keybook.keymap({ s: "scoped", "g s": "scoped" });
    keybook.attachScope(document.querySelector("dialog") as Element, loop, map);
    keybook.attachScope(document.querySelector("p") as Element, loop, map, { exclusive: true });
  });
  expect(await pressOn(page, "#b", ..."asgags")).toEqual(["scoped", "scoped"]);
  await page.evaluate(() => document.querySelector("dialog")?.showModal());
  expect(await press(page, ..."asgags")).toEqual(["scoped", "scoped"]);
});

test("Tab moves the focus while a command is running and a shortcut is queued", async () => {
  const page = await openPage('<button id="a">a</button><button id="b">b</button>');
  await page.evaluate(() => {
    attach(null, { s: "slow", j: "down" });
    loop.defineCommands({ slow: () => new Promise((resolve) => stops.push(() => resolve(undefined))) });
  });
  expect(await pressOn(page, "#a", "s", "j", "Tab")).toEqual([]);
  expect(await page.evaluate(() => document.activeElement?.id)).toBe("b");
  await page.evaluate(() => stops[1]?.());
  expect(await press(page)).toEqual(["down"]);
});

test("a scope with no listener hears only what it is handed, but awaits its own sequences", async () => {
  const page = await openPage("<p><button>a</button></p>");
  await page.evaluate(() => {
    const run = (_: Event, { keys }: { keys: readonly string[] }) => log.push(keys.join(" "));
    const scope = keybook.keyScope(keybook.keymap({ a: "run", b: "run", "g b": "run" }), { run });
    const target = document.querySelector("p") as Element;
    document.addEventListener("keydown", (event) => event.key === "b" || scope.handle(event, target));
  });
  expect(await pressOn(page, "button", ..."abgb")).toEqual(["a", "g b"]);
});

test.each(["bindKeys", "a loop"])(
  "with %s, a command lasts while its key is held, or awaits its release",
  async (host) => {
    const page = await openPage("<iframe></iframe>");
    await page.evaluate((host) => {
      const handlers = {
        pan: keybook.whileHeld(() => {
          log.push("start");
          return () => log.push("end");
        }),
        fire: keybook.onRelease(() => log.push("fire")),
      };
      const maps = keybook.keymap({ Space: "pan", f: "fire", "Cmd+P": "pan" });
      if (host === "bindKeys") keybook.bindKeys(window, maps, handlers);
      else keybook.attachLoop(window, loops.commandLoop({ maps, commands: handlers }));
      handlers.pan();
    }, host);
    expect(await press(page)).toEqual(["start", "end"]);
    for (const key of ["Space", "Space", "f", "f"]) await page.keyboard.down(key);
    expect(await press(page, "a")).toEqual(["start"]);
    await page.keyboard.up("f");
    await page.keyboard.up("Space");
    expect(await press(page)).toEqual(["fire", "end"]);

    for (const key of ["Meta", "p"]) await page.keyboard.down(key);
    await page.keyboard.up("Meta");
    expect(await press(page)).toEqual(["start", "end"]);
    await page.keyboard.up("p");

    await page.keyboard.down("Space");
    await page.click("iframe");
    await page.waitForFunction(() => log.length === 2);
    await page.keyboard.up("Space");
    expect(await press(page)).toEqual(["start", "end"]);
  },
);
