export {
  type Argument,
  type Command,
  type CommandContext,
  type CommandDefinition,
  type CommandProperties,
  type Commands,
  defineCommand,
  type InteractiveCodes,
  type InteractiveValues,
  isCommandEnabled,
  type PrefixArgument,
} from "./command.js";
export { emacs } from "./emacs.js";
export { emacsMacros } from "./emacs-macros.js";
export { Quit, UserError } from "./errors.js";
export {
  type BindingHelp,
  type CommandHelp,
  describeCommand,
  describeKey,
  describePrefix,
  type HelpOptions,
  type KeyHelp,
} from "./help.js";
export { contextArgument, countArgument, prefixArgument } from "./interactive.js";
export { commandLoop } from "./loop.js";
export { formatMacro, macroCommand, parseMacro } from "./macro-text.js";
export { type GestureOptions, type MouseGestures, mouseGestures, type RawPress } from "./mouse.js";
export type {
  CallOptions,
  EditOptions,
  FeedOptions,
  LoopMaps,
  LoopOptions,
  MacroOptions,
  Preset,
  ReadOptions,
  TransientOptions,
} from "./options.js";
export { persistCommands } from "./persist.js";
export { readQuotedChar } from "./quoted.js";
export { type StoredRecord, storedRecord, type TextStorage } from "./storage.js";
export type {
  Action,
  CommandLoop,
  HistoryEntry,
  LoopHooks,
  LoopSnapshot,
  Macro,
  MacroResult,
  Message,
  RecursiveEdit,
} from "./types.js";
