import { seededRandom } from "../harness.js";
import { commandNames } from "./command-names.js";
import { type Binding, Writer } from "./writer.js";

const NODES_IN_CHAPTER = 20;
const LETTERS = [..."abdefghjklnopqrstuvwyz"];

/** A little over 2,000 bindings, of one to three keys. */
function bindings(): Binding[] {
  const after = (prefix: string): string[] =>
    ["", "C-", "M-", "C-M-"].flatMap((modifiers) => LETTERS.map((letter) => prefix + modifiers + letter));
  const keys = [
    ...after("").slice(LETTERS.length),
    ...after("C-x "),
    ...LETTERS.flatMap((letter) => after(`C-c ${letter} `)),
  ];
  return commandNames(keys.length).map((command, index) => ({ keys: keys[index] ?? "", command }));
}

const titleOf = (name: string): string =>
  name.replace(/\b\w/g, (letter) => letter.toUpperCase()).replaceAll("-", " ");

/** The files of a reference manual with so many nodes, and its keymap. They are the same on every run. */
export function* manualFiles(count: number): Iterable<[name: string, text: string]> {
  const nodes = commandNames(count).map(titleOf);
  const bound = bindings();
  const writer = new Writer(seededRandom(7), nodes, bound);
  const menu = (names: readonly string[]): string =>
    `@menu\n${names.map((name) => `* ${name}::  ${writer.words(6)}.\n`).join("")}@end menu\n\n`;
  const chapters = nodes.filter((_, index) => index % NODES_IN_CHAPTER === 0);
  for (const [index, chapter] of chapters.entries()) {
    const sections = nodes.slice(index * NODES_IN_CHAPTER + 1, (index + 1) * NODES_IN_CHAPTER);
    const text = [
      `@node ${chapter}\n@chapter ${chapter}\n\n${writer.paragraph()}${menu(sections)}`,
      ...sections.map((name) => `@node ${name}\n@section ${name}\n${writer.section()}`),
    ];
    yield [`chapter-${index + 1}.texi`, text.join("")];
  }
  yield [
    "manual.texi",
    `\\input texinfo
@settitle The Ledger Reference Manual
@documentencoding UTF-8
@syncodeindex fn cp
@syncodeindex vr cp
@syncodeindex ky cp
@set EDITION 4.2

@node Top
@top The Ledger Reference Manual

This is edition @value{EDITION} of the manual of an editor that exists only to be measured.

${menu([...chapters, "Index"])}@contents

${chapters.map((_, index) => `@include chapter-${index + 1}.texi\n`).join("")}
@node Index
@unnumbered Index

@printindex cp

@bye
`,
  ];
  const global = { bindings: Object.fromEntries(bound.map(({ keys, command }) => [keys, command])) };
  yield ["keymap.json", JSON.stringify({ version: 1, keymaps: { global } }, null, 2)];
}
