export { type BindOptions, bindKeys, type KeyHandler } from "./bind-keys.js";
export { lineWidth } from "./draw/cells.js";
export { fitLine, wrapLine } from "./draw/layout.js";
export type { Frame, Size } from "./draw/painter.js";
export type { Color, Line, Span, Style } from "./draw/style.js";
export { TerminalError } from "./error.js";
export { type DecoderOptions, type InputDecoder, inputDecoder } from "./input/decoder.js";
export type { InputEvent, TerminalEvent } from "./input/events.js";
export type { TerminalInput } from "./input/feed.js";
export type { ModeOptions } from "./modes.js";
export {
  openTerminal,
  type StreamOptions,
  type Terminal,
  type TerminalOptions,
  type TerminalOutput,
} from "./terminal.js";
