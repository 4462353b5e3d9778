// In the command's bundle, this file takes the place of any-ascii, whose half a megabyte of tables most manuals
// never need.
import { createRequire } from "node:module";

let convert: ((text: string) => string) | undefined;

export default function anyAscii(text: string): string {
  convert ??= createRequire(import.meta.url)("./any-ascii.cjs").default as (text: string) => string;
  return convert(text);
}
