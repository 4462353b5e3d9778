import type { HLJSApi, LanguageFn } from "highlight.js";

export type Grammars = Readonly<Record<string, LanguageFn>>;

export interface Highlighter {
  register(grammars: Grammars): void;
  /** Gives `false` if the language is not known. */
  highlight(code: Element, language: string): boolean;
}

/** The manual's own markup within an example, which keeps its look. */
const MARKED = "var, kbd, .roman";

/** The class of each stretch of the text, from the library's markup. */
function tokensOf(html: string): { end: number; name: string | undefined }[] {
  const names: (string | undefined)[] = [];
  let end = 0;
  return [...html.matchAll(/<span class="([^"]*)">|<\/span>|([^<]+)/g)].flatMap(([, name, text]) => {
    if (name !== undefined) names.push(name);
    else if (text === undefined) names.pop();
    else {
      end += text.replace(/&[^;]+;/g, "&").length;
      return { end, name: names.at(-1) };
    }
    return [];
  });
}

function textNodes(code: Element): Text[] {
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

const isMarked = (node: Text): boolean => !!node.parentElement?.closest(MARKED);

/** The text as the grammar should see it, letter for letter: prose and Emacs Lisp's `?\"` open no string. */
function sourceOf(nodes: readonly Text[], isLisp: boolean): string {
  const text = nodes.map((node) => (isMarked(node) ? node.data.replace(/["'`]/g, "_") : node.data)).join("");
  if (!isLisp) return text;
  return text.replace(/"(?:[^"\\]|\\[\s\S])*"|;.*|(?<=^|[\s(['])\?(?:\\.|["();])/g, (match) =>
    match[0] === "?" ? "_".repeat(match.length) : match,
  );
}

/** Wraps pieces of the text nodes where they are, so that links and other elements stay. */
function paint(nodes: readonly Text[], tokens: ReturnType<typeof tokensOf>): void {
  let [index, start] = [0, 0];
  for (const node of nodes) {
    const end = start + node.length;
    const pieces = new DocumentFragment();
    for (let at = start, token = tokens[index]; token && at < end; token = tokens[index]) {
      const text = node.data.slice(at - start, token.end - start);
      const span = token.name && Object.assign(document.createElement("span"), { className: token.name });
      if (span) span.append(text);
      pieces.append(span || text);
      at += text.length;
      if (token.end <= end) index++;
    }
    const isKept = isMarked(node) || node.parentElement?.closest("a");
    if (!isKept && pieces.textContent === node.data) node.replaceWith(pieces);
    start = end;
  }
}

export function createHighlighter(library: HLJSApi): Highlighter {
  return {
    register(grammars) {
      for (const [name, grammar] of Object.entries(grammars)) library.registerLanguage(name, grammar);
    },
    highlight(code, language) {
      const grammar = library.getLanguage(language);
      if (!grammar) return false;
      const nodes = textNodes(code);
      const source = sourceOf(nodes, grammar.name === "Lisp");
      paint(nodes, tokensOf(library.highlight(source, { language, ignoreIllegals: true }).value));
      return true;
    },
  };
}
