import { parseKeymapFile } from "@keybook/keymap/file";
import { JsonError, jsonValue } from "@keybook/keymap/json";
import { membersOf, propertyOf } from "../model/data.js";
import type { Format, Source } from "../model/format.js";

/** Our own file is read whole or refused, so an empty one is what its author wrote, and no sign of a misreading. */
const mayBeEmpty = (): boolean => true;

/** Our own file as it is usually written, which is known by its text, so that a large one is parsed only once. */
export const keybookText: Format<Source> = {
  name: "keybook",
  fits: ({ text, part }) =>
    !part &&
    /^\s*\{\s*"version"\s*:\s*1\s*,/.test(text) &&
    /"keymaps"\s*:\s*\{[^{]*\{[^{]*"bindings"\s*:\s*\{/.test(text),
  read: ({ text, file }) => ({ keymap: parseKeymapFile(text, { file }), warnings: [] }),
  mayBeEmpty,
};

/** Our own file in any other layout: with comments, as a part of another file, or in TOML or YAML. */
export const keybook: Format = {
  name: "keybook",
  fits({ root }) {
    const keymaps = propertyOf(root, "keymaps");
    const properties = membersOf(keymaps).flatMap(({ value }) => membersOf(value));
    const isVersioned = propertyOf(root, "version")?.type === "number";
    if (!isVersioned)
      return properties.some(({ name, value }) => name === "bindings" && value.type === "object");
    // Other programs' files have these two names too, with keys directly in each map.
    const hasKeys = properties.some(({ name, value }) => value.type === "string" && name !== "prompt");
    return keymaps?.type === "object" && !hasKeys;
  },
  read(document) {
    const { root, syntax, part } = document;
    if (syntax === "json" && !part) return keybookText.read(document);
    try {
      return {
        keymap: { ...parseKeymapFile(JSON.stringify(jsonValue(root))), source: undefined },
        warnings: [],
      };
    } catch (error) {
      throw error instanceof JsonError ? new JsonError(error.reason, root) : error;
    }
  },
  mayBeEmpty,
};
