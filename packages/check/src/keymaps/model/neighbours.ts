import { parseJson } from "@keybook/keymap/json";
import type { Data } from "./data.js";
import type { Source } from "./format.js";

/** A path from the folder of `file`. */
export const beside = (file: string, path: string): string => file.replace(/[^/\\]*$/, "") + path;

/** A JSON file beside the keymap, if it exists. */
export async function neighbourData(source: Source, path: string): Promise<Data | undefined> {
  const text = await source.readNeighbour(path);
  return text === undefined ? undefined : parseJson(text, { file: beside(source.file, path) });
}
