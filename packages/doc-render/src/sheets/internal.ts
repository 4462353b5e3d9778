// What the command needs of this folder. It is no public API, and may change in any release.
export { addSheets, type Sheet, sheetsOf } from "./cheat-sheet.js";
