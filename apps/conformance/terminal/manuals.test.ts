import { execFileSync } from "node:child_process";
import { type Book, Library, plainText, searchIndices } from "@keybook/info-reader";
import { describe, expect, test, vi } from "vitest";

// The manuals that Debian installs, read by us and by GNU info. INFOPATH says where they are.

vi.setConfig({ testTimeout: 120_000 });

const MANUALS = ["coreutils", "grep", "sed", "find"];
const library = new Library({
  didYouMean: () => "",
  openSource: () => Promise.reject(new Error("No source")),
});
const info = (...args: string[]) =>
  execFileSync("info", args, {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
const words = (text: string) => text.trim().split(/\s+/).join(" ");

describe.each(MANUALS)("%s", (name) => {
  const book = library.lookUp(name)?.book as Book;
  const contents = book.order.map((node) => ({ node, ...book.content(node, undefined, 72) }));

  test("every node has the words that info shows", () => {
    const dump = info("--file", book.path, "--output=-", ...book.order.map((node) => `--node=${node}`));
    const theirs = dump.split(/^File: .*Node: .*$/m).slice(1);
    expect(contents.map((content) => words(plainText(content)))).toEqual(theirs.map(words));
  });

  test("every reference and menu item is a link, and those within the manual lead somewhere", () => {
    for (const content of contents) {
      const links = new Set(content.lines.flat().flatMap(({ link }) => link ?? []));
      const text = plainText(content);
      const items =
        text
          .split(/^\* Menu:/m)
          .slice(1)
          .join()
          .match(/^\* /gm) ?? [];
      const written = (text.match(/\*note\s/gi) ?? []).length + items.length;
      const found = [...links].filter((link) => link.type !== "url" && !link.id?.includes("-Footnote-"));
      expect(found.length, content.node).toBe(written);
      expect(found.filter(({ manual }) => manual === "")).toEqual([]);
    }
  });
});

test.each(["symbolic link", "newline"])("the indices have for %s what info finds", async (topic) => {
  const isOurs = (line: string) => MANUALS.some((name) => line.startsWith(`"(${name})`));
  const distinct = (lines: string[]) => [...new Set(lines.filter(isOurs))].sort();
  const { entries } = await searchIndices(library, topic);
  const ours = distinct(entries.map(({ manual, node, text }) => `"(${manual})${node}" -- ${text}`));
  const theirs = info("--apropos", topic)
    .replace(/ <\d+>$/gm, "")
    .replace(/‘(.+?)’/g, "$1")
    .replaceAll("’", "'");
  expect(ours).toEqual(distinct(theirs.split("\n")));
  expect(ours.length).toBeGreaterThan(3);
});
