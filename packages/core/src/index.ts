export { chord, keyCandidates, resolveMod } from "./chord.js";
export { compareKeys } from "./compare.js";
export {
  type DescriptionOptions,
  keyDescription,
  singleKeyDescription,
  textCharDescription,
} from "./description.js";
export type { ReadableNotationName } from "./dialects.js";
export { KeySyntaxError } from "./error.js";
export {
  type EventDetails,
  type EventModifier,
  type EventPosition,
  eventBasicType,
  eventConvertList,
  eventModifiers,
  type KeyEvent,
  keyEvent,
} from "./event.js";
export { type FormattedKey, formatKeys, formatKeyTokens, type KeyToken } from "./format.js";
export { kbd, keyValid } from "./kbd.js";
export { readKbdMacro } from "./kbd-macro.js";
export {
  foldKey,
  joinKey,
  type Key,
  type KeyParts,
  type Keys,
  keyCharacter,
  type Modifier,
  type Platform,
  splitKey,
} from "./key.js";
export { type Notation, type NotationName, notations } from "./notations.js";
export { type KeysInput, parseKeys, toKeys, tryParseKeys } from "./parse.js";
export { speakKeys } from "./speak.js";
export type { FormatOptions } from "./strokes.js";
