import type { Extension } from "micromark-util-types";
import type {} from "remark-parse";
import type { Processor } from "unified";
import { keysFromMarkdown } from "./from-markdown.js";
import { TABLES_WITH_KEYS } from "./table.js";
import { keysToMarkdown } from "./to-markdown.js";
import { AT, KEY_MARKUP, UNCLOSED_MARKUP } from "./tokenize.js";

/** The micromark extension for `@kbd{…}`, `@key{…}`, `@keyfor{…}`, `@keytable{…}` and `@keymap{…}`. */
function keysSyntax(): Extension {
  return { ...TABLES_WITH_KEYS, text: { [AT]: [KEY_MARKUP, UNCLOSED_MARKUP] } };
}

/** Teaches a processor to read and write key markup. */
export function addKeyMarkup(processor: Pick<Processor, "data">): void {
  const data = processor.data() as Record<string, unknown[] | undefined>;
  // A second copy would take the first's disabling of GFM's table for the user's.
  if (data.micromarkExtensions?.some((extension) => (extension as Extension).flow === TABLES_WITH_KEYS.flow))
    return;
  const add = (name: string, extension: unknown): void => {
    data[name] = [...(data[name] ?? []), extension];
  };
  add("micromarkExtensions", keysSyntax());
  add("fromMarkdownExtensions", keysFromMarkdown());
  add("toMarkdownExtensions", keysToMarkdown());
}
