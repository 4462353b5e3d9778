export { type AttachOptions, attachLoop } from "./input/attach-loop.js";
export { type BindOptions, bindKeys, type KeyHandler } from "./input/bind-keys.js";
export { type KeyboardOptions, readKeyboardEvent } from "./input/keyboard.js";
export { attachScope, type LoopScopeOptions } from "./input/loop-scopes.js";
export { detectPlatform } from "./input/platform.js";
export type { ScopeOptions } from "./input/scope.js";
