// What the tables of keys in manuals need. It is no public API, and may change in any release.

export { describeRemapped } from "../describe.js";
