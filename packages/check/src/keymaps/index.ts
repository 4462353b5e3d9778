export { KeymapReadError } from "./error.js";
export { type KeymapText, type ReadKeymapOptions, type ReadKeymapResult, readKeymap } from "./read.js";
