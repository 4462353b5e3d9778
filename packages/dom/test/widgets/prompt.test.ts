import { accessibilityViolations, type Page } from "@keybook/testing";
import { expect, test } from "vitest";
import { eventually, expectNothingLeft, focus, press, texts, useApp } from "./page.js";

const open = useApp();

/** Opens a prompt, whose answer or failure goes in the log. */
async function ask(read: () => Promise<unknown>, options?: Parameters<typeof open>[0]): Promise<Page> {
  const page = await open(options);
  await page.evaluate(() => {
    const { kb, app } = window;
    window.mini = kb.createMinibuffer({ loop: app.loop, messageTimeout: Infinity });
    app.stops.push(kb.attachPrompt(window.mini, app.ui));
  });
  await page.evaluate(
    `void (${read})().then((answer) => app.log.push(answer), (error) => app.log.push(error.name))`,
  );
  await page.waitForSelector("dialog");
  return page;
}

const value = (page: Page): Promise<string> => page.inputValue("dialog input");
const name = () => window.kb.readString(window.mini, "Name: ");

test("the field edits as the platform's do, and the application's keys rest", async () => {
  const page = await ask(name);
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.type("old");
  expect(await press(page, "Control+a", "Control+x", "Control+v", "Control+v", "Control+s")).toEqual([]);
  expect(await press(page, "Home", "Shift+ArrowRight", "b", "Enter")).toEqual(["bldold"]);
  expect(await focus(page)).toBe("text");
  await expectNothingLeft(page);
});

test("with the Emacs preset, its keys edit at the field's cursor", async () => {
  const page = await ask(name, { preset: true });
  await page.keyboard.type("one two");
  await press(page, "ArrowLeft", "Control+k", "Control+a", "Control+y");
  expect(await value(page)).toBe("oone tw");
  expect(await press(page, "Control+g")).toEqual(["Quit"]);
});

test("an input method composes in the field, and its Enter does not answer", async () => {
  const page = await ask(name);
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await session.send("Input.insertText", { text: "日本" });
  expect(await press(page, "Enter")).toEqual(["日本"]);
});

test("Escape, a click outside and disposing all cancel", async () => {
  expect(await press(await ask(name, { preset: true }), "Escape")).toEqual(["Quit"]);
  const clicked = await ask(name);
  await clicked.mouse.click(5, 500);
  expect(await press(clicked)).toEqual(["Quit"]);
  const disposed = await ask(name);
  await expectNothingLeft(disposed);
  expect(await press(disposed)).toEqual(["Quit"]);
});

test("a password is hidden, and its second prompt starts empty", async () => {
  const page = await ask(() => window.kb.readPassword(window.mini, "Password: ", { confirm: "Again: " }));
  expect(await page.getAttribute("dialog input", "type")).toBe("password");
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "p", "w", "Enter");
  expect([await texts(page, "dialog label"), await value(page)]).toEqual([["Again:"], ""]);
  expect(await press(page, "p", "w", "Enter")).toEqual(["pw"]);
});

test("a question takes a key or a button, and a stray Enter gives no answer", async () => {
  const question = () => window.kb.yOrN(window.mini, "Delete it?");
  const page = await ask(question);
  expect(await press(page, "Enter")).toEqual([]);
  expect((await texts(page, "[role=status]"))[0]).toContain("Please type");
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await press(page, "y")).toEqual([true]);
  expect(await press(await ask(question), "Tab", "Tab", "Enter")).toEqual([false]);
});

test("file names complete with Tab", async () => {
  const page = await ask(() => {
    const { kb } = window;
    const system = kb.memoryFileSystem({ "/notes/todo.md": "", "/notes/today.md": "" });
    return kb.readFileName(window.mini, "Open: ", kb.createFiles(system, { directory: "/" }));
  });
  await press(page, "n", "Tab");
  await eventually(() => value(page)).toBe("/notes/");
  await press(page, "t", "o", "d", "Tab");
  await eventually(() => texts(page, "[role=option]")).toEqual(["today.md", "todo.md"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  await press(page, "o", "Tab");
  await eventually(() => value(page)).toBe("/notes/todo.md");
  expect(await press(page, "Enter")).toEqual(["/notes/todo.md"]);
});

test("a list has groups, annotations and highlights, all as text, and takes a click", async () => {
  const page = await ask(() =>
    window.kb.completingRead(window.mini, "Food: ", ["apple", "<i>pear</i>", "leek"], {
      live: true,
      properties: {
        group: (food) => ({ title: food === "leek" ? "Vegetables" : "Fruit" }),
        annotation: (food) => `${food.length} letters`,
      },
    }),
  );
  expect(await texts(page, ".kb-group-title")).toEqual(["Fruit", "Vegetables"]);
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.keyboard.type("pear");
  expect(await texts(page, "mark")).toEqual(["pear"]);
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  const colorOf = (selector: string) =>
    page.locator(selector).evaluate((each) => getComputedStyle(each).color);
  expect(await colorOf("mark")).toBe(await colorOf(".kb-name"));
  expect(await texts(page, "[role=option] > *")).toEqual(["<i>pear</i>", "11 letters"]);
  await page.click("[role=option]");
  expect(await press(page)).toEqual(["<i>pear</i>"]);
});

test("of 100,000 candidates a page is drawn, and scrolling brings more", async () => {
  const page = await ask(() => {
    const names = Array.from({ length: 100_000 }, (_, index) => `item ${index}`);
    return window.kb.completingRead(window.mini, "Item: ", names, { live: true });
  });
  const options = page.getByRole("option");
  expect([await options.count(), await texts(page, "[role=status]")]).toEqual([100, ["100,000 matches"]]);
  await options.first().hover();
  await page.mouse.wheel(0, 10_000);
  await eventually(() => options.count()).toBeGreaterThan(100);
  await page.keyboard.type("99999");
  expect(await press(page, "Enter")).toEqual(["item 99999"]);
});

test("a macro replays what was typed in the field", async () => {
  const page = await open();
  await page.evaluate(() => {
    const { kb, app } = window;
    const mini = kb.createMinibuffer({ loop: app.loop });
    kb.attachPrompt(mini);
    app.loop.defineCommands({ save: async () => app.log.push(await kb.readString(mini, "Name: ")) });
    app.loop.startKbdMacro();
  });
  expect(await press(page, "Control+s", "a", "c", "ArrowLeft", "b", "Enter")).toEqual(["abc"]);
  await page.evaluate(() => window.app.loop.executeKbdMacro(window.app.loop.endKbdMacro()));
  expect([await press(page), await focus(page)]).toEqual([["abc"], "text"]);
});
