import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { infoFiles, lineAt, linksOf, ORCHARD, open, textOf } from "./support.js";

const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map(change));
const gzipped = (files) => mapFiles(files, ([name, text]) => [`${name}.gz`, gzipSync(text)]);
const page = (text: string) => open(infoFiles("orchard", { Top: text, "a.b": "", "x: y": "" }));

describe.each([
  ["one file", infoFiles("orchard", ORCHARD)],
  ["a split manual", infoFiles("orchard", ORCHARD, { split: true })],
  ["compressed parts", gzipped(infoFiles("orchard", ORCHARD, { split: true }))],
  ["offsets that are too large", infoFiles("orchard", ORCHARD, { drift: 700 })],
  ["offsets that lead to the part before", infoFiles("orchard", ORCHARD, { split: true, drift: -9 })],
])("%s", (_, files) => {
  test("has its nodes, pointers and text", () => {
    const book = open(files);
    expect(book.order).toEqual(["Top", "Apples", "Pears", "Index"]);
    expect(book.pointers("Top")).toEqual({ next: { node: "Apples" }, up: { manual: "dir", node: "" } });
    expect(textOf(book, "Pears")).toBe("2 Pears\n*******\n\nThey ripen indoors.\nNever shake them.\n");
    expect(book.title("Pears")).toBe("2 Pears");
  });

  test("has links that lead to the right lines", () => {
    const book = open(files);
    const links = linksOf(book, "Top");
    expect(Object.keys(links)).toEqual(["Pears", "the old trees", "Apples", "Soft fruit", "Spades", "Index"]);
    expect(links.Spades).toEqual({ type: "manual", manual: "toolshed", node: "Digging" });
    expect(lineAt(book, links["Soft fruit"])).toBe("2 Pears");
    expect(lineAt(book, links["the old trees"])).toBe("Old kinds keep longest.");
    expect(lineAt(book, linksOf(book, "Apples")[1])).toBe("   (1) Or in summer.");
  });

  test("has index entries that lead to the right lines", () => {
    const book = open(files);
    expect(book.indexEntries(undefined).map((entry) => [entry.text, lineAt(book, entry)])).toEqual([
      ["a: b, colons in", "Pick in autumn.(1)  Ünïcödé takes more bytes."],
      ["shaking", "Never shake them."],
      ["shaking", "Old kinds keep longest."],
    ]);
  });
});

test.each([
  ["*note Top::", "Top", { node: "Top" }],
  ["*Note\n  label: Top, and", "label", { node: "Top" }],
  ["(*note label: a.b.)", "label", { node: "a.b" }],
  ["*note \x7fx: y\x7f::", "x: y", { node: "x: y" }],
  ["*note \x7f:\x7f: \x7fx: y\x7f.", ":", { node: "x: y" }],
  ["*note (lib)std::vector::", "(lib)std::vector", { manual: "lib", node: "std::vector" }],
  ["*note Whole: (lib-1.2).", "Whole", { manual: "lib-1.2", node: "" }],
  ["*note Long: (lib)Two\n     words.", "Long", { manual: "lib", node: "Two words" }],
  ["* Menu:\n* item:\tTop\tAbout it", "item", { node: "Top" }],
  ["At <https://example.org/a>.", "https://example.org/a", { url: "https://example.org/a" }],
])("%j is a link", (text, label, link) => {
  expect(linksOf(page(text), "Top")).toMatchObject({ [label]: link });
});

test("a list before the menu, and a number with no footnote, are no links", () => {
  expect(linksOf(page("* Note: this is a list.\n\nSee ls(1)."), "Top")).toEqual({});
});

test.each([
  ["‘C-x C-f’, 'M-x find-file <RET>' or `C-c a'", "‘Ctrl+X Ctrl+F’, 'Alt+X find-file Enter' or `Ctrl+C A'"],
  ["‘C-x\n   b’ and ‘<ESC> x’", "‘Ctrl+X\n   B’ and ‘Esc X’"],
  ["Press <RET>, M-<TAB> or <PageDown>.", "Press Enter, Alt+Tab or PageDown."],
  ["‘M-x grep a’ ‘M->’", "‘Alt+X grep a’ ‘Alt+>’"],
])("the keys in %j follow the notation, if one is chosen", (text, spelled) => {
  expect(textOf(page(text), "Top", "pc")).toBe(`${spelled}\n`);
  expect(page(text).searchText("Top", "pc")).toBe(spelled);
  expect(textOf(page(text), "Top")).toBe(`${text}\n`);
});

test("what only looks like a key stays as it is", () => {
  const text =
    '‘q’ ‘C-u N <RET>’ ‘A-Z’ ‘C-style’ ‘s-1’ <FILE> <select> <A> List<Tab> (kbd "C-x") (kbd "<RET>") GNU C-x';
  expect(textOf(page(text), "Top", "pc")).toBe(`${text}\n`);
});

test("an image is its text, its description or its name", () => {
  const image = (attributes) => `\0\b[image src="a.png"${attributes}\0\b]`;
  const text = [image(' alt="x" text="\\"o\\"\n|"'), image(' alt="A tree"'), image("")].join("\n");
  expect(textOf(page(text), "Top")).toBe('"o"\n|\n[A tree]\n[a.png]\n');
});

test("controls are shown, and tabs are spaces", () => {
  expect(textOf(page("a\x1b[2J\u202eb \x1f c\n\td"), "Top")).toBe("a^[[2J\\u202eb ^_ c\n        d\n");
});

test.each([
  ["no tags, and CRLF", Buffer.from("\x1f\r\nFile: a, Node: Top\r\n\r\n5 €\r\n"), "5 €"],
  ["form feeds", Buffer.from("\f\x1f\f\nnode: Top\tfile: a\n5 €\n"), "5 €"],
  [
    "a coding",
    Buffer.from("\x1f\nNode: Top\n\n5 \xa4\n\x1f\nLocal Variables:\ncoding: iso-8859-15\nEnd:\n", "latin1"),
    "5 €",
  ],
  ["Latin-1 that is not declared", Buffer.from("\x1f\nNode: Top\n\ncafé\n", "latin1"), "café"],
])("a file with %s is read", (_, bytes, text) => {
  expect(textOf(open({ "orchard.info": bytes }), "Top")).toBe(`${text}\n`);
});

describe("a damaged manual", () => {
  const split = infoFiles("orchard", ORCHARD, { split: true });

  test.each([
    [{ "orchard.info": "Just text.\n" }, /orchard\.info: this is not an Info file: it has no nodes/],
    [
      { "orchard.info.gz": gzipSync("x".repeat(99)).subarray(0, 15) },
      /\.gz: cannot decompress .*unexpected end/,
    ],
    [{ "orchard.info.xz": "Not xz" }, /\.xz: cannot decompress this file: .*xz/],
  ])("is refused, with the file and the cause: %#", (files, message) => {
    expect(() => open(files)).toThrow(message);
  });

  test("names the part that is missing or cut short, and the others can be read", () => {
    const { "orchard.info-2": _, ...rest } = split;
    expect(() => textOf(open(rest), "Apples")).toThrow("its part orchard.info-2 is missing");
    expect(textOf(open(rest), "Pears")).toContain("ripen");
    const cut = open({ ...split, "orchard.info-3": "This is" });
    expect(() => textOf(cut, "Pears")).toThrow('the node "Pears" is not in orchard.info-3');
  });

  test("gives printable text or an error that names it, whatever is changed", () => {
    const whole = String(infoFiles("orchard", ORCHARD)["orchard.info"]);
    const junk = fc.constantFrom(
      "",
      "\x1f\n",
      "\x7f",
      "\0\b[",
      "*note ",
      "::",
      "(",
      "\n",
      "\x1b",
      "9",
      "‘C-",
    );
    const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(200), junk), { maxLength: 6 });
    const check = fc.property(edits, (changes) => {
      const text = changes.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        whole,
      );
      let shown = "";
      try {
        const book = open({ "orchard.info": text });
        book.indexEntries(undefined);
        for (const name of book.names()) shown += textOf(book, book.locate(name, "pc")?.node ?? "", "pc");
      } catch (error) {
        expect(String(error)).toMatch(/orchard\.info: this (manual is damaged|is not an Info file)/);
      }
      expect(shown).not.toMatch(/[^\P{Cc}\n]/u);
    });
    fc.assert(check, { seed: 17, numRuns: 200 });
  }, 60_000);
});
