// In the command's bundle, this file takes the place of string-width. Loading that library's emoji tables takes
// about as long as starting Node, and most text is measured without them, so it is loaded when first needed.
import { createRequire } from "node:module";

type Measure = (text: string, options?: object) => number;

let measure: Measure | undefined;

export default function stringWidth(text: string, options?: object): number {
  measure ??= createRequire(import.meta.url)("./string-width.cjs").default as Measure;
  return measure(text, options);
}
