import { readKeymapFile } from "../file/parse.js";
import { JsonError } from "../json/error.js";
import { propertyOf } from "../json/expect.js";
import { parseJson } from "../json/parse.js";
import { Scanner } from "../json/scanner.js";
import type { ImportedKeymapFile, ImportOptions } from "./types.js";
import { readVsCode } from "./vscode.js";

/**
 * Reads our keymap file, a VS Code `keybindings.json` or an extension's `package.json`, telling them apart by
 * their content. VS Code's rules go into one map for each `when`, named for it, and `global` for none.
 * @throws {JsonError} for text that is none of these, and for any fault in a file of our own format.
 */
export function importKeymapFile(text: string, options: ImportOptions = {}): ImportedKeymapFile {
  // VS Code makes `keybindings.json` with nothing in it but a comment.
  const isBlank = /keybindings\.json$/.test(options.file ?? "") && !new Scanner(text, options.file).peek();
  const root = parseJson(isBlank ? "[]" : text, options);
  if (root.type === "array" || propertyOf(root, "contributes")) return readVsCode(root, options);
  if (propertyOf(root, "keymaps") || propertyOf(root, "version")?.type === "number") {
    return { ...readKeymapFile(root), source: text, format: "keybook", warnings: [] };
  }
  throw new JsonError(
    'Expected a keymap file (with "version" and "keymaps"), a list of VS Code keybindings, or the package.json of an extension (with "contributes")',
    root,
  );
}
