export { type ActiveMaps, activeMaps } from "./active.js";
export { keyAlias } from "./alias.js";
export { type Conflict, type ConflictOptions, type ConflictSide, findConflicts } from "./conflicts.js";
export { bindingsAfter, type DescribedBinding, type DescribeOptions, describeBindings } from "./describe.js";
export { composeKeymaps, copyKeymap, setAfter, setParents, setRange, substituteCommand } from "./edit.js";
export { KeymapError } from "./error.js";
export { keymap } from "./keymap.js";
export { isKeymap } from "./layer.js";
export {
  commandRemapping,
  type KeyBinding,
  keyBinding,
  type LookupResult,
  lookup,
  type PrefixTarget,
} from "./lookup.js";
export { resolveMenu, resolveMenuBar, resolveToolBar } from "./menu.js";
export type { Menu, MenuAction, MenuBarOptions, MenuGroup, MenuItem, MenuOptions } from "./menu-types.js";
export { type OwnBinding, ownBindings } from "./own.js";
export { type KeyReader, keyReader, type ReaderOptions, type ReadResult } from "./reader.js";
export { type SubstituteOptions, substituteCommandKeys } from "./substitute.js";
export type { CommandTarget, MacroTarget, Target } from "./target.js";
export { type TranslationOptions, withTranslations } from "./translate.js";
export type {
  Binding,
  Condition,
  Definition,
  Keymap,
  KeymapOptions,
  Keymaps,
  KeyRules,
  KeySequence,
  LookupOptions,
  MenuProperties,
} from "./types.js";
export { type KeymapWatcher, watchKeymaps } from "./watch.js";
export { commandKeys, type WhereIsOptions, whereIs } from "./where-is.js";
