// What Keybook's own packages share. It is no public API, and may change in any release.

export { graphemes } from "./draw/cells.js";
