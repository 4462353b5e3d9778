import { accessSync, constants, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Fix } from "@keybook/check";
import { fileError, reasonOf } from "../errors.js";
import { writeAtomically } from "../output/atomic.js";
import { realPath, statOf } from "../paths.js";
import type { SourceFile } from "../sources/sources.js";

/** Renaming a new file into its place would part it from its other names, so a hard link is written over. */
function writeInPlace(path: string, contents: Buffer, before: Buffer): void {
  try {
    writeFileSync(path, contents);
  } catch (error) {
    if (!readFileSync(path).equals(before)) writeFileSync(path, before);
    throw fileError(path, "unwritable", `Cannot write this file: ${reasonOf(error)}`);
  }
}

function requireWritableFolder(path: string): void {
  const folder = dirname(realPath(path));
  try {
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError(path, "unwritable", `Cannot write in its folder, ${folder}: ${reasonOf(error)}`);
  }
}

/** Edits a file as it is stored. Every other byte is copied, so its encoding and line ends stay. */
export function editFile({ path, text, encoding, start }: SourceFile, fixes: readonly Fix[]): void {
  const refuse = (reason: string): Error =>
    fileError(path, "unfixable", `This file was not fixed: ${reason}`);
  const stored = readFileSync(path);
  const bytes = stored.subarray(start);
  if (encoding.decode(bytes) !== text) throw refuse("it changed while it was being checked");
  const pieces: Buffer[] = [];
  let [expected, offset, byte] = ["", 0, 0];
  for (const fix of fixes.toSorted((first, second) => first.range[0] - second.range[0])) {
    const [from, to] = fix.range;
    // A file that is included under two names gives each fix twice.
    if (from < offset) continue;
    pieces.push(
      bytes.subarray(byte, encoding.measure(bytes, text.slice(0, from))),
      encoding.encode(fix.text),
    );
    expected += text.slice(offset, from) + fix.text;
    [offset, byte] = [to, encoding.measure(bytes, text.slice(0, to))];
  }
  const result = Buffer.concat([...pieces, bytes.subarray(byte)]);
  if (encoding.decode(result) !== expected + text.slice(offset)) {
    throw refuse(`a new key cannot be written in its encoding, ${encoding.name}`);
  }
  const contents = Buffer.concat([stored.subarray(0, start), result]);
  if ((statOf(path)?.nlink ?? 1) > 1) writeInPlace(path, contents, stored);
  else {
    requireWritableFolder(path);
    writeAtomically(path, contents);
  }
}
