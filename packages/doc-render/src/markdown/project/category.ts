import { parseDocument } from "yaml";
import { textIn } from "./project.js";

/** The names of the file in which Docusaurus keeps a folder's label and place. */
export const CATEGORY_FILE: RegExp = /(^|\/)_category_\.(json|ya?ml)$/;

export function readCategory(text: string): { label: string | undefined; order: number | undefined } {
  const document = parseDocument(text.slice(0, 100_000), { uniqueKeys: false });
  const position = document.get("position");
  return { label: textIn(document.get("label")), order: typeof position === "number" ? position : undefined };
}
