/** Blocks, items and braces open at once. It bounds the depth of the tree. */
export const MAX_NESTING = 100;

/** Macros, values and includes within each other. */
export const MAX_EXPANSION_DEPTH = 200;

/** Characters that macros, values and repeated includes may add, beyond twice the size of the sources. */
export const EXPANSION_ALLOWANCE = 8_000_000;

/** What each call, and each command or run of text that it yields, costs besides: they take time and memory. */
export const EXPANSION_COST = 16;

/** Diagnostics of each severity. */
export const MAX_DIAGNOSTICS = 5000;

/** Pairs of characters compared in all searches for a similar name. */
export const SUGGESTION_ALLOWANCE = 30_000_000;

/** Indices, the six standard ones included. */
export const MAX_INDICES = 1000;

/** Uses of `@insertcopying`, `@printindex` and their like, each of which repeats much text. */
export const MAX_INSERTIONS = 100;

/** Characters in a heading, which every reference to it repeats. */
export const MAX_TITLE_LENGTH = 1000;

/** Parts of one index entry. Texinfo itself allows three levels. */
export const MAX_ENTRY_PARTS = 10;
