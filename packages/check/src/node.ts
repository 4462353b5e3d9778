export { KeymapReadError } from "./keymaps/error.js";
export { findKeymaps } from "./keymaps/node/find.js";
export { type LoadedKeymap, type LoadKeymapOptions, loadKeymap } from "./keymaps/node/load.js";
