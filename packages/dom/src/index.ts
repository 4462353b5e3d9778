export { type BindOptions, bindKeys, type KeyHandler } from "./input/bind-keys.js";
export { type KeyboardOptions, readKeyboardEvent } from "./input/keyboard.js";
export { detectPlatform } from "./input/platform.js";
export type { ScopeOptions } from "./input/scope.js";
