export { applyKeymap } from "./apply.js";
export { addCheatSheet, type CheatSheetOptions } from "./cheat-sheet.js";
export { applyFixes, type CheckOptions, type CheckResult, checkKeys } from "./check.js";
export type { KeyTableOptions, KeyTableWords } from "./table.js";
export { type KeymapTextOptions, keymapToMarkdown } from "./to-markdown.js";
export { keymapToTexinfo } from "./to-texinfo.js";
export type { Fix, KeymapSource } from "./types.js";
