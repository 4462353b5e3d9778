// What Keybook's own packages share. It is no public API, and may change in any release.

export { noteKeyContexts } from "./context/note.js";
export { needsKeymap } from "./keymap/apply.js";
export type { Catalogue } from "./keymap/catalogue.js";
export { catalogueOf, keepCatalogues, shownCatalogue } from "./keymap/catalogues.js";
export { fallbacksOf, isSamePress, startsWith } from "./keymap/fallbacks.js";
export { faultOfMarkup, isKeymapMarkup } from "./keymap/markup.js";
export { diagnosticAt } from "./keymap/report.js";
export { listedMaps, type Row, rowsOf, sharedKbd, tableOf, text, titleOf } from "./keymap/table.js";
export { walkInScope } from "./keymap/walk.js";
export { element } from "./keys/element.js";
export { heldModifiers, namedKeys } from "./keys/names.js";
export type { Piece } from "./keys/pieces.js";
export { keysOf, readTyped } from "./keys/read.js";
export { signatureOf } from "./keys/signature.js";
export { createSpeller, type Speller } from "./keys/speller.js";
export { addKeyMarkup } from "./markdown/extension.js";
export { fastParser, type PlainParser } from "./markdown/fast/parser.js";
export { showAs, textOfHtml } from "./markdown/hast.js";
export { joinHtmlKeys } from "./markdown/html-keys.js";
export { Excess, type MarkdownParser } from "./markdown/limits.js";
export { advance, pointAt } from "./markdown/markup-node.js";
export { markdownTree } from "./markdown/parse.js";
export { type Shown, showMarkup, type View } from "./markdown/shown.js";
export { writtenOf } from "./markdown/written.js";
export { remembered, remembering, rememberingSome } from "./remember.js";
export { rewrite, textOf, walk } from "./tree.js";
