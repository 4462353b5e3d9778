export { applyKeymap } from "./keymap/apply.js";
export type { KeyTableOptions, KeyTableWords } from "./keymap/table.js";
export type { KeymapSource } from "./keymap/types.js";
export type { ManualNotation } from "./keys/spelling.js";
