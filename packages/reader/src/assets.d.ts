// `scripts/bundle.js` makes this module from `src/browser`.

/** By the names of the files in `src/browser/entries`. */
export declare const SCRIPTS: Readonly<
  Record<"reader" | "single" | "prompts" | "bindings" | "highlight" | "languages", string>
>;
export declare const STYLES: Readonly<Record<"reader" | "single", string>>;
