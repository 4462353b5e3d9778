// What the command needs of this package. It is no public API, and may change in any release.
export { faultsOfKeys } from "./check.js";
export { checkWithParser, refusalOf } from "./check-documents.js";
export { formatOf } from "./documents/index.js";
export { isChangelog } from "./mentions/silence.js";
