export { type RemarkKeysOptions, remarkKeys } from "./plugin.js";
