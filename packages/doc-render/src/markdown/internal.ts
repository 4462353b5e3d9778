// What the command needs. It is no public API, and may change in any release.
export { readMarkdown } from "./parse.js";
