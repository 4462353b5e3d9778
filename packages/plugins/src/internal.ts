// What the `keybook` command uses. It is no public API, and may change in any release.
export { expandPlainly, expandWithAssets } from "./hosts/markdown.js";
export { updateTables } from "./page/tables.js";
export { oneView, switchedViews, type Views } from "./page/views.js";
export { findingsIn, type Page } from "./site/findings.js";
export { checkOptions, type KeybookOptions } from "./site/options.js";
