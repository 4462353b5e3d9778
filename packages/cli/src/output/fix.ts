import { readFileSync } from "node:fs";
import type { Fix } from "@keybook/doc-render/check";
import { fileError } from "../errors.js";
import type { SourceFile } from "../input/sources.js";
import { writeAtomically } from "./atomic.js";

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
  writeAtomically(path, Buffer.concat([stored.subarray(0, start), result]));
}
