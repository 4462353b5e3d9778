// What Keybook's own packages share. It is no public API, and may change in any release.

export { ASCII_TWINS, NAMED_TWINS } from "./ascii-twins.js";
export { knownBase } from "./names.js";
export { usCharacter } from "./position.js";
export { subscribers } from "./subscribers.js";
