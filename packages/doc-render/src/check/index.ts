export { applyFixes, type CheckOptions, type CheckResult, checkKeys, type Fix } from "@keybook/check";
export { applyKeymap, type KeymapSource, type KeyTableOptions, type KeyTableWords } from "@keybook/markup";
export { addCheatSheet, type CheatSheetOptions } from "../sheets/cheat-sheet.js";
export { type KeymapTextOptions, keymapToMarkdown } from "../sheets/markdown.js";
export { keymapToTexinfo } from "../sheets/texinfo.js";
