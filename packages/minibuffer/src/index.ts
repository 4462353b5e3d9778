export { type CodeOptions, promptCodes } from "./codes.js";
export { readColor } from "./color.js";
export { executeExtendedCommand, nameLastKbdMacro, type ReadCommandOptions, readCommand } from "./command.js";
export { type CompletingOptions, completingRead } from "./completing.js";
export { type ReadFileOptions, readDirectoryName, readFileModes, readFileName } from "./files.js";
export { type History, type HistoryOptions, historyList } from "./history.js";
export { type ItemOptions, readItem } from "./items.js";
export type { MinibufferMaps } from "./maps.js";
export { createMinibuffer } from "./minibuffer.js";
export { completingReadMultiple } from "./multiple.js";
export {
  type ChoiceDefinition,
  confirmDisabled,
  type MapQuestion,
  mapYOrN,
  type QuestionOptions,
  readChoice,
  yesOrNo,
  yOrN,
} from "./questions.js";
export {
  type PasswordOptions,
  type RegexpOptions,
  readNumber,
  readPassword,
  readRegexp,
  readString,
  readValue,
} from "./read.js";
export { readShellCommand } from "./shell.js";
export type { CandidateSource } from "./source.js";
export type {
  CandidateList,
  CandidateRow,
  Choice,
  CompletionDefaults,
  Minibuffer,
  MinibufferOptions,
  PromptOptions,
  PromptSnapshot,
} from "./types.js";
