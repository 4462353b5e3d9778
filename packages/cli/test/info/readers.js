// Opens every node and anchor of a split, non-ASCII manual in Emacs and in the `info` program, and has `install-info`
// take its entry. It needs those programs, and `script` for a terminal. Usage: node readers.js EMPTY-FOLDER
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const makeinfo = fileURLToPath(new URL("../../bin/keybook-makeinfo.js", import.meta.url));
process.chdir(process.argv[2]);
const env = { ...process.env, LC_ALL: "C.UTF-8", TERM: "vt100", INFO_PRINT_COMMAND: "sed -n 1p >>visited" };
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", env, timeout: 120_000 });
const file = resolve("sampler.info");

// Each anchor's line refers to a node of its own, and its neighbours to Top, so a reader shows where it has landed.
const chapters = ["Café", "Größe", "日本語", "Ключи", "Ten o'clock", "Emoji 🎹"];
const anchors = chapters.flatMap((chapter, index) =>
  [1, 2, 3].map((number) => ({
    chapter,
    name: `repère ${index}-${number}`,
    witness: `Témoin ${index}-${number}`,
  })),
);
const filler = "Déjà vu, Größe, 日本語の文章, ключи и 🎹. ".repeat(25);
const section = ({ name, witness }) =>
  `${filler}\n\n@ref{Top}.\n\n@anchor{${name}}\n@cindex ${name}\n@ref{${witness}}.\n\n@ref{Top}.\n`;
const body = (chapter) => anchors.filter((anchor) => anchor.chapter === chapter).map(section);
const source = [
  "@copying\nÉcrit à la main © nobody.\n@end copying",
  "@dircategory Démonstrations\n@direntry\n* Sampler: (sampler).   Un échantillon.\n@end direntry",
  "@node Top\n@top Échantillon",
  ...chapters.flatMap((chapter) => [`@node ${chapter}\n@chapter ${chapter}`, ...body(chapter)]),
  ...anchors.map(({ witness }) => `@node ${witness}\n@unnumbered ${witness}`),
  "@node Index\n@unnumbered Index\n@printindex cp\n",
];
writeFileSync("sampler.texi", source.join("\n\n"));
run(process.execPath, makeinfo, "--split-size=8000", "sampler.texi");
assert.ok(readdirSync(".").includes("sampler.info-3"), "the manual is split");
const nodes = ["Top", ...chapters, ...anchors.map(({ witness }) => witness), "Index"];

const inEmacs = (move) =>
  `${move} (princ (format "%s|%s\\n" Info-current-node (string-trim (buffer-substring-no-properties (line-beginning-position) (line-end-position)))))`;
const visit = (name) => inEmacs(`(Info-find-node ${JSON.stringify(file)} ${JSON.stringify(name)})`);
const program = [
  ";; -*- coding: utf-8; lexical-binding: t -*-\n(require 'info) (require 'subr-x)",
  ...nodes.map(visit),
  ...anchors.map(({ name }) => visit(name)),
  ...anchors.map(({ name }) => inEmacs(`(Info-index ${JSON.stringify(name)})`)),
];
writeFileSync("visit.el", program.join("\n"));
const seen = run("emacs", "-Q", "--batch", "--eval", "(setq inhibit-message t)", "-l", "visit.el")
  .trimEnd()
  .split("\n");
const atAnchors = anchors.map(({ chapter, witness }) => `${chapter}|*note ${witness}::.`);
assert.deepEqual(
  seen.slice(0, nodes.length).map((line) => line.split("|")[0]),
  nodes,
);
assert.deepEqual(seen.slice(nodes.length), [...atAnchors, ...atAnchors]);

// `g` goes to a name, TAB and RET follow the next reference, and print-node writes the node's first line.
const print = "\x1bxprint-node\r";
const keys = [
  ...nodes.map((name) => `g${name}\r${print}`),
  ...anchors.map(({ name }) => `g${name}\r\t\r${print}`),
];
// The program drops keys when too many wait, so each visit is a run of its own.
for (const typed of keys) {
  writeFileSync("keys", `${typed}q`);
  run("script", "-qec", "info --file ./sampler.info --restore keys", "/dev/null");
}
assert.deepEqual(readFileSync("visited", "utf8").match(/(?<=Node: )[^,]+/g), [
  ...nodes,
  ...anchors.map(({ witness }) => witness),
]);

run("install-info", "sampler.info", "dir");
assert.match(readFileSync("dir", "utf8"), /^Démonstrations\n\* Sampler: \(sampler\)\. +Un échantillon\.$/m);
console.log(`Emacs and info open ${nodes.length} nodes and ${anchors.length} anchors at the right line.`);
