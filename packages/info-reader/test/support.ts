import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Book, Library, plainText } from "@keybook/info-reader";
import { onTestFinished, vi } from "vitest";

/** Nodes by their header after `Node: `. `⚓name⚓` in a text is an anchor. */
export const ORCHARD = {
  "Top,  Next: Apples,  Up: (dir)": `Orchard
*******

Für alle.  *Note Pears::, and *note the old
     trees: Heritage.

* Menu:

* Apples::          Crisp.
* Soft fruit: Pears.  Sweet.
* Spades: (toolshed)Digging.
* Index::`,
  "Apples,  Next: Pears,  Prev: Top,  Up: Top": `1 Apples
********

Pick in autumn.(1)  Ünïcödé takes more bytes.

⚓Heritage⚓Old kinds keep longest.

   ---------- Footnotes ----------

⚓Apples-Footnote-1⚓   (1) Or in summer.`,
  "Pears,  Next: Index,  Prev: Apples,  Up: Top":
    "2 Pears\n*******\n\nThey ripen indoors.\nNever shake them.",
  "Index,  Prev: Pears,  Up: Top": `Index
*****

\0\b[index\0\b]
* Menu:

* a: b, colons in:                       Apples.                (line 6)
* shaking:                               Pears.
                                                                (line 7)
* shaking <1>:                           Apples.                (line 8)`,
};

type Files = Record<string, string | Buffer>;

/** An Info manual as makeinfo lays it out. With `split`, each node has a file. `drift` spoils the offsets. */
export function infoFiles(
  name: string,
  nodes: Record<string, string>,
  { split = false, drift = 0 } = {},
): Files {
  const preamble = `This is ${name}.info.\n\n`;
  const parts: Files = {};
  let [whole, tags, indirect] = [split ? "" : preamble, "", ""];
  const offset = () => Buffer.byteLength(whole) + drift;
  for (const [index, [header, text]] of Object.entries(nodes).entries()) {
    const start = whole.length;
    if (split) whole += preamble;
    indirect += `${name}.info-${index + 1}: ${offset() - drift}\n`;
    tags += `Node: ${header.split(",  ")[0]}\x7f${offset()}\n`;
    whole += `\x1f\nFile: ${name}.info,  Node: ${header}\n\n`;
    for (const [position, piece] of `${text}\n\n`.split("⚓").entries()) {
      if (position % 2) tags += `Ref: ${piece}\x7f${offset()}\n`;
      else whole += piece;
    }
    parts[`${name}.info-${index + 1}`] = whole.slice(start);
  }
  const end = `${tags}\x1f\nEnd Tag Table\n\n\x1f\nLocal Variables:\ncoding: utf-8\nEnd:\n`;
  if (!split) return { [`${name}.info`]: `${whole}\x1f\nTag Table:\n${end}` };
  return {
    ...parts,
    [`${name}.info`]: `${preamble}\x1f\nIndirect:\n${indirect}\x1f\nTag Table:\n(Indirect)\n${end}`,
  };
}

/** A library whose `INFOPATH` is these folders of a new one. */
export function libraryOf(files: Files, folders = ["."]) {
  const root = mkdtempSync(join(tmpdir(), "keybook-info-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
  }
  vi.stubEnv("INFOPATH", folders.map((folder) => join(root, folder)).join(":"));
  return new Library({
    didYouMean: () => "",
    openSource: () => Promise.reject(new Error("No sources here")),
  });
}

export const open = (files: Files, name = "orchard") => libraryOf(files).lookUp(name)?.book as Book;

export const textOf = (book: Book, node: string, notation?) => plainText(book.content(node, notation, 72));

/** The line that a place is on. */
export function lineAt(book: Book, { node, id }) {
  const line = book.content(node, undefined, 72).marks.get(id) ?? 0;
  return textOf(book, node).split("\n")[line];
}

/** Each link of a node, by its label. */
export function linksOf(book: Book, node: string) {
  const labels = new Map();
  for (const { link, text } of book.content(node, undefined, 72).lines.flat()) {
    if (link) labels.set(link, [...(labels.get(link) ?? []), text]);
  }
  return Object.fromEntries([...labels].map(([link, parts]) => [parts.join(" "), link]));
}
