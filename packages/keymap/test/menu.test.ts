import { keymap, type Menu, resolveMenu, resolveMenuBar, resolveToolBar, setAfter } from "@keybook/keymap";
import { expect, test } from "vitest";

const labels = ({ items }: Menu): string[] => items.map((item) => ("label" in item ? item.label : "-"));

test("a menu is plain data, with each item's key", () => {
  const menu = keymap(
    {
      "<open>": { command: "open", label: "Open…", help: "Opens", enable: () => false },
      "<line>": { separator: "double" },
      "<wrap>": { command: "wrap", label: "Wrap", toggle: "wrapping" },
      "<big>": { command: "size", args: 2, label: "Big", radio: false },
      "<note>": { label: "A note" },
      "<secret>": { command: "secret", label: "Secret", visible: false },
      "<bare>": "bare",
    },
    { prompt: "File" },
  );
  const active = keymap({
    "Mod+O": "open",
    1: { command: "size", args: 1 },
    2: { command: "size", args: 2 },
  });
  const resolved = resolveMenu(menu, { active, notation: "mac", holds: () => true });
  expect(resolved).toMatchObject({
    prompt: "File",
    items: [
      { type: "item", command: "open", help: "Opens", enabled: false, shortcut: { text: "⌘O" } },
      { type: "separator", style: "double" },
      { type: "toggle", checked: true },
      { type: "radio", checked: false, shortcut: { text: "2" } },
      { type: "text", label: "A note" },
    ],
  });
  expect(JSON.parse(JSON.stringify(resolved))).toEqual(resolved);
});

test("submenus, panes and filters", () => {
  const recent = ["a.txt"];
  const items = () =>
    keymap(Object.fromEntries(recent.map((label) => [`<${label}>`, { command: "open", label }])));
  const menu = keymap({
    "<recent>": { label: "Recent", filter: items },
    "<more>": { label: "@More", keymap: items() },
  });
  recent.push("b.txt");
  expect(resolveMenu(menu).items).toMatchObject([
    { type: "submenu", label: "Recent", items: [{ label: "a.txt" }, { label: "b.txt" }] },
    { type: "pane", label: "More", items: [{ label: "a.txt" }] },
  ]);
});

test("hidden items leave no stray lines", () => {
  const line = { separator: true } as const;
  const item = { command: "one", label: "One" };
  const menu = keymap({
    a: line,
    b: item,
    c: line,
    d: { ...item, visible: false },
    e: line,
    f: item,
    g: line,
  });
  expect(labels(resolveMenu(menu))).toEqual(["One", "-", "One"]);
});

test("setAfter places an item", () => {
  const map = keymap();
  const add = (name: string, after: string | null): void =>
    setAfter(map, `<menu-bar> <file> <${name}>`, { command: name, label: name }, after);
  add("Home", null);
  add("last", "<missing>");
  add("middle", "<Home>");
  add("first", null);
  expect(labels(resolveMenu(map, { prefix: "<menu-bar> <file>" }))).toEqual([
    "first",
    "Home",
    "middle",
    "last",
  ]);
});

const global = keymap({
  "<menu-bar> <help>": { label: "Help" },
  "<menu-bar> <help> <about>": { command: "about", label: "About" },
  "<menu-bar> <file>": { label: "File" },
  "<menu-bar> <file> <open>": { command: "open", label: "Open" },
  "<tool-bar> <open>": { command: "open", label: "Open", icon: "folder" },
  "C-o": "open",
});
const local = keymap({
  "<menu-bar> <file> <print>": { command: "print", label: "Print" },
  "<menu-bar> <list>": { label: "List", keymap: keymap({ s: { command: "sort", label: "Sort" } }) },
  "<tool-bar> <sort>": { command: "sort", label: "Sort" },
  "<remap> <open>": "list-open",
});

test("the menu bar merges active maps, with the final items last", () => {
  const bar = resolveMenuBar([local, global]);
  expect(labels(bar)).toEqual(["File", "List", "Help"]);
  expect(bar.items[0]).toMatchObject({
    items: [{ command: "list-open", shortcut: { text: "C-o" } }, { label: "Print" }],
  });
  expect(labels(resolveMenuBar([local, global], { finalItems: ["file"] }))).toEqual(["Help", "List", "File"]);
});

test("so does the tool bar", () => {
  expect(resolveToolBar([local, global]).items).toMatchObject([{ icon: "folder" }, { label: "Sort" }]);
});
