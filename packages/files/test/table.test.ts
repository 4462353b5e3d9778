import { allCompletions, complete, listCompletions, testCompletion } from "@keybook/completion";
import { fileNameTable } from "@keybook/files";
import fc from "fast-check";
import { expect, test } from "vitest";
import { posixFiles, readCases, tab } from "./support.js";

const files = posixFiles({
  "/usr/share/doc/": "",
  "/srv/proj/readme": "",
  "/home/user/notes.org": "",
  "main.c": "",
  "main.o": "",
  "only.o": "",
  cost$SUB: "",
  "empty/": "",
  "empty-not/x": "",
  "secret/key": "",
  "secret/": { modes: 0 },
  docs: { link: "/usr/share/doc" },
});
const table = fileNameTable(files);

test("file names complete as in Emacs", () => {
  type Case = {
    id: string;
    table: { files: string[] };
    text: string;
    expect: { text: string } | true | null;
  };
  for (const question of readCases<Case>("completion")) {
    const tree = posixFiles(Object.fromEntries(question.table.files.map((name) => [name, ""])));
    const expected = question.expect === true ? "sole" : (question.expect?.text ?? "none");
    expect(tab(question.text, fileNameTable(tree)), question.id).toBe(expected);
  }
});

test.each([
  ["/u/sh/d", "/usr/share/doc/"],
  ["~/n", "~/notes.org"],
  ["~", "~/"],
  ["..", "../"],
  ["../us", "../usr/"],
  ["do", "docs/"],
  ["$PROJ/r", "$PROJ/readme"],
  ["$PROJ", "$PROJ/"],
  ["$PR", "$PROJ"],
  ["a/${SU", `a/\${SUB}`],
  ["co", "cost$$SUB"],
  ["empty//u/sh", "empty//usr/share/"],
  ["empty/x", "none"],
])("TAB after %s gives %s", (text, completed) => {
  expect(tab(text, table)).toBe(completed);
});

test("the list replaces only the last field of what was typed", () => {
  expect(listCompletions("$PROJ/r", table)).toMatchObject({
    start: 6,
    end: 7,
    matches: [{ text: "readme" }],
    metadata: { category: "file" },
  });
});

test("without substitution a dollar is a dollar", () => {
  expect(tab("co", fileNameTable(files, { substitute: false }))).toBe("cost$SUB");
});

test("ignored extensions are listed, but completed to only when alone", () => {
  expect([tab("m", table), tab("o", table)]).toEqual(["main.c", "only.o"]);
  expect(allCompletions("m", table)).toEqual(["main.c", "main.o"]);
  expect(tab("m", fileNameTable(files, { ignoredExtensions: [".c"] }))).toBe("main.o");
});

test.each(["secret/", "missing/", "main.c/"])("%s completes to nothing", (text) => {
  expect(tab(text, table)).toBe("none");
});

test("a name is valid if it exists", () => {
  expect(["main.c", "empty", "empty/", "mai", ""].map((text) => testCompletion(text, table))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test("a predicate gets absolute names, and does not bar the folders on the way", () => {
  const predicate = (_: string, file: string) => file === "/srv/proj/readme";
  expect(complete("/s/p/", table, { predicate })).toMatchObject({ text: "/srv/proj/readme" });
  expect(testCompletion("main.c", table, { predicate })).toBe(false);
});

test("no text and no point make completion throw or point outside the text", () => {
  const text = fc.string({
    unit: fc.constantFrom("/", "~", "$", "{", "PROJ", "..", "*", "e", "s", "u", "\0"),
  });
  const property = fc.property(text, text, (before, after) => {
    const { start, end } = listCompletions(before + after, table, { point: before.length });
    expect(start >= 0 && start <= end && end <= (before + after).length).toBe(true);
    const result = complete(before + after, table, { point: before.length });
    if (result.type === "completed") expect(result.point).toBeLessThanOrEqual(result.text.length);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
