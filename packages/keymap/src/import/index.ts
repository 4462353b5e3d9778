export { importKeymapFile } from "./import.js";
export type { ImportedKeymapFile, ImportOptions, ImportWarning, KeymapFormat } from "./types.js";
