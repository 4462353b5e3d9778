export { type Opening, runReader } from "./app.js";
export type { Address, Book, Content, IndexEntry, Place, Pointers } from "./book/book.js";
export { plainText } from "./book/text.js";
export { isInfoName } from "./info/file.js";
export { searchIndices } from "./library/apropos.js";
export { type Host, Library } from "./library/library.js";
export { loadPreferences, type Preferences } from "./preferences/preferences.js";
