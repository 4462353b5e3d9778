export { attachLoop } from "./attach-loop.js";
export { type BindOptions, bindKeys, type KeyHandler } from "./bind-keys.js";
export { lineWidth } from "./draw/cells.js";
export { fitLine, wrapLine } from "./draw/layout.js";
export type { Frame, Size } from "./draw/painter.js";
export type { Color, Line, Span, Style } from "./draw/style.js";
export { TerminalError } from "./error.js";
export { type DecoderOptions, type InputDecoder, inputDecoder } from "./input/decoder.js";
export type { InputEvent, TerminalEvent } from "./input/events.js";
export type { TerminalInput } from "./input/stream.js";
export { ask } from "./prompts/ask.js";
export type { AskOptions } from "./prompts/cancel.js";
export { dialog, keyboardMenu, popupMenu } from "./prompts/popups.js";
export type { QuestionOptions } from "./prompts/question.js";
export {
  askChoice,
  askConfirm,
  askFile,
  askNumber,
  askPassword,
  askText,
  type FileQuestionOptions,
  type LabelledChoice,
  type TextOptions,
} from "./prompts/questions.js";
export { openScreen } from "./screen/screen.js";
export type { Screen, ScreenOptions } from "./screen/types.js";
export { lendTerminal } from "./session/lend.js";
export type { ModeOptions } from "./session/modes.js";
export type { StreamOptions, TerminalOutput } from "./session/streams.js";
export {
  openTerminal,
  type Terminal,
  type TerminalOptions,
} from "./terminal.js";
export type { MenuSource } from "./widgets/choices.js";
