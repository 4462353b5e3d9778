export { keyContext } from "./shared/context.js";
export type { ContextOptions, ContextSnapshot, KeyContext } from "./shared/context-types.js";
export type { Words } from "./shared/words.js";
