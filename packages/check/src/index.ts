export type { KeymapSource } from "@keybook/markup";
export { checkKeys } from "./check.js";
export { checkDocuments, type SourceDocument } from "./check-documents.js";
export { applyFixes, type Fix } from "./report/fixes.js";
export type { CheckOptions, CheckResult, ListedKey } from "./types.js";
