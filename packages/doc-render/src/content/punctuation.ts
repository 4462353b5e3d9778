const PUNCTUATION: Readonly<Record<string, string>> = {
  "---": "—",
  "--": "–",
  "``": "“",
  "''": "”",
  "`": "‘",
  "'": "’",
};

const WRITTEN = /--|[`']/;

const CODE_STYLES: ReadonlySet<string> = new Set(
  "code command env file indicateurl option samp t".split(" "),
);

function replacement(written: string): string {
  return PUNCTUATION[written] ?? written;
}

/** Turns Texinfo's ASCII dashes and quotation marks into the real ones. */
export function smarten(text: string): string {
  // Most text has none, and a search is much cheaper than a replacement that calls back.
  return WRITTEN.test(text) ? text.replace(/---?|``?|''?/g, replacement) : text;
}

/** Turns only the dashes into real ones. */
export function smartenDashes(text: string): string {
  return text.replace(/---?/g, replacement);
}

/** Whether a style's content is code, in which punctuation stays as it is written. */
export function isCodeStyle(command: string): boolean {
  return CODE_STYLES.has(command);
}
