import { load } from "./scripts.js";

const PLAIN = /^(text|txt|plain|plaintext|none|output)$/;
/** Manuals of Lisp seldom label their examples. */
const LOOKS_LIKE_LISP = /^\s*(;;.*\n\s*)*\([a-z][\w*/+:-]*[\s)]/;

function languageOf(code: Element): string | undefined {
  const name = /(?:^| )language-(\S+)/.exec(code.className)?.[1]?.toLowerCase();
  if (name) return PLAIN.test(name) ? undefined : name;
  return LOOKS_LIKE_LISP.test(code.textContent ?? "") ? "lisp" : undefined;
}

/** Highlights the page's examples. A page that has none loads nothing. */
export async function highlightCode(): Promise<void> {
  const blocks = [...document.querySelectorAll("main pre > code")].flatMap((code) => {
    const language = languageOf(code);
    return language ? { code, language } : [];
  });
  if (blocks.length === 0) return;
  const highlighter = await load("highlight");
  const others = blocks.filter(({ code, language }) => !highlighter.highlight(code, language));
  if (others.length === 0) return;
  highlighter.register(await load("languages"));
  for (const { code, language } of others) highlighter.highlight(code, language);
}
