export { keyContext } from "./context/create.js";
export type { ContextOptions, ContextSnapshot, KeyContext } from "./context/types.js";
export type { Words } from "./context/words.js";
