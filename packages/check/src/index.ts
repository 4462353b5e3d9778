export { applyFixes, type CheckOptions, type CheckResult, checkKeys } from "./check.js";
export type { Fix, KeymapSource } from "./types.js";
