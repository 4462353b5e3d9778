import { readKeymap } from "@keybook/check/keymaps";
import { ownBindings } from "@keybook/keymap";
import { type KeymapFile, parseKeymapFile, stringifyKeymapFile } from "@keybook/keymap/file";
import { expect } from "vitest";

/** Each binding as `map: keys = command args "label"`, without the name of the map `global`. */
export const listed = (keymap: KeymapFile): string[] =>
  [...keymap.keymaps].flatMap(([name, map]) =>
    ownBindings(map).map(({ keys, binding: { command, args, label } }) => {
      const more = [args, label].filter((each) => each !== undefined).map((each) => JSON.stringify(each));
      return `${name === "global" ? "" : `${name}: `}${keys.join(" ")} = ${[`${command}`, ...more].join(" ")}`;
    }),
  );

/** Reads `NAME` or `NAME#part`, and makes sure that the result can be saved as our own file. */
export async function read(path: string, content: unknown, neighbours: Record<string, unknown> = {}) {
  const textOf = (data: unknown) => (typeof data === "string" ? data : JSON.stringify(data, null, 1));
  const [file, part] = path.split("#");
  const result = await readKeymap(
    { file, part, text: textOf(content) },
    { readFile: (name) => textOf(neighbours[name]) },
  );
  const bindings = listed(result.keymap);
  expect(listed(parseKeymapFile(stringifyKeymapFile(result.keymap)))).toEqual(bindings);
  const warnings = result.diagnostics.map(({ line, message }) => `${line}: ${message}`);
  return { ...result.keymap, format: result.formats[0], bindings, warnings };
}
