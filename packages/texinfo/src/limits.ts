/** Blocks, items and braces open at once. It bounds the depth of the tree. */
export const MAX_NESTING = 100;

/** Macros, values and includes within each other. */
export const MAX_EXPANSION_DEPTH = 200;

/** Characters that macros, values and repeated includes may add, beyond twice the size of the sources. */
export const EXPANSION_ALLOWANCE = 4_000_000;

/** What an expansion costs of that allowance even when it is empty. */
export const EXPANSION_COST = 8;

/** Diagnostics of each severity. */
export const MAX_DIAGNOSTICS = 5000;

/** Searches for a similar name, each of which reads every known name. */
export const MAX_SUGGESTIONS = 200;

/** Indices, the six standard ones included. */
export const MAX_INDICES = 1000;
