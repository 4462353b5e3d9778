import { type Book, searchIndices } from "@keybook/info-reader";
import { expect, test } from "vitest";
import { infoFiles, libraryOf, lineAt, ORCHARD, textOf } from "./support.js";

const under = (folder: string, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const dir = (menu: string) => `About.\n\x1f\nFile: dir,\tNode: Top\tThe top\n\n* Menu:\n\n${menu}\n`;

const FILES = {
  ...under("one", infoFiles("orchard", ORCHARD, { split: true })),
  "one/dir": dir("Gardening\n* Fruit: (orchard).  Trees.\n* pear-tree: (orchard)Pears.\n     Sweet."),
  ...under("two", infoFiles("orchard", { Top: "The older one." })),
  ...under("two/more", infoFiles("toolshed", { Top: "Tools.", Digging: "Spades." })),
  "two/dir": dir("Gardening\n* Fruit: (orchard).  Trees.\n* Weeding: (weeds)."),
  "two/broken.info.gz": "Not gzip",
  ...under("private", infoFiles("diary", { Top: "Secret." })),
};
const library = () => libraryOf(FILES, ["one", "two"]);

test.each([
  ["orchard", "orchard", ""],
  ["Orchard.info", "orchard", ""],
  ["(orchard)Apples", "orchard", "Apples"],
  ["toolshed", "toolshed", ""],
  ["fruit", "orchard", ""],
  ["pear-tree", "orchard", "Pears"],
])("the name %s means (%s)%s", (name, manual, node) => {
  expect(library().lookUp(name)).toMatchObject({ book: { name: manual }, node });
});

test("the first folder wins, and a name cannot lead out of the folders", () => {
  expect(library().lookUp("orchard")?.book.order).toHaveLength(4);
  expect(library().lookUp("(../private/diary)")).toBeUndefined();
});

test("the directory merges the dir files, and adds the manuals that they leave out", () => {
  const text = textOf(library().directory(), "Top");
  expect(text).toContain(
    "Gardening\n* Fruit: (orchard).  Trees.\n* pear-tree: (orchard)Pears.\n     Sweet.\n* Weeding: (weeds).\n",
  );
  expect(text).toMatch(/^Other manuals\n(.+\n)*\* toolshed: \(toolshed\)\.$/m);
  expect(text).not.toMatch(/\* orchard/);
});

test("a reference opens another manual, or says that it is not installed", async () => {
  const own = library();
  const from = own.lookUp("orchard")?.book as Book;
  expect(textOf(await own.named("toolshed.info", from), "Digging")).toBe("Spades.\n");
  await expect(own.named("weeds", from)).rejects.toThrow('The manual "weeds" is not installed');
});

test("a name that is no node may be an index entry", () => {
  const own = library();
  const book = own.lookUp("orchard")?.book as Book;
  expect(lineAt(book, own.place(book, "shaking", undefined))).toBe("Never shake them.");
  expect(() => own.place(book, "shak", undefined)).toThrow('orchard has no node "shak"');
});

test("all indices are searched, in spite of a damaged manual", async () => {
  const { entries, failures } = await searchIndices(library(), "B, COLONS");
  expect(entries).toMatchObject([{ manual: "orchard", node: "Apples", text: "a: b, colons in" }]);
  expect(failures).toContainEqual(expect.stringContaining("broken.info.gz: cannot decompress"));
}, 120_000);

test("that search can be stopped", async () => {
  const stop = new AbortController();
  const seen: string[] = [];
  const onManual = (name: string) => seen.push(name) && stop.abort(new Error("Stopped"));
  await expect(searchIndices(library(), "a", { signal: stop.signal, onManual })).rejects.toThrow("Stopped");
  expect(seen).toEqual(["orchard"]);
});
