export { JsonError } from "../json/error.js";
export { type KeymapFileOptions, keymapFile } from "./from-memory.js";
export { keymapFileFromModule } from "./from-module.js";
export type { KeymapOverrides, Override } from "./override-types.js";
export { keymapOverrides } from "./overrides.js";
export { parseKeymapFile } from "./parse.js";
export { keymapFileForPlatform } from "./platforms.js";
export { type StringifyOptions, stringifyKeymapFile } from "./stringify.js";
export type { CommandInfo, KeymapFile } from "./types.js";
