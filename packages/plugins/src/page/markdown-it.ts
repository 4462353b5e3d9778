// markdown-it splits a table's cells and reads emphasis before an inline rule could protect `@kbd{M-|}`, and a key's
// spelling depends on the whole page. So the markup is found in the source and replaced by marks, which markdown-it
// takes for text; once it has read the page, each mark becomes a token that renders as the key's HTML.
import type { ElementContent } from "hast";
import { toHtml } from "./html.js";
import { replaceKeys } from "./source.js";
import { switchElement } from "./switch.js";
import type { Views } from "./views.js";

interface Token {
  type: string;
  content: string;
  children: Token[] | null;
  meta: { keybook?: string } | null;
}

interface State {
  src: string;
  env: unknown;
  tokens: Token[];
  Token: new (type: string, tag: string, nesting: 0) => Token;
}

type RenderRule = (tokens: Token[], index: number, ...rest: unknown[]) => string;

/** What the plugin uses of a markdown-it instance. */
interface Instance {
  core: {
    ruler: Record<"before" | "after", (name: string, own: string, rule: (state: State) => void) => void>;
  };
  renderer: { rules: Record<string, RenderRule | undefined> };
}

/** A plugin for `md.use`. */
export type MarkdownItPlugin = (md: object) => void;

/** A number between two of the characters that Unicode keeps for a program's own use. */
const MARK = /\uFDE0(\d+)\uFDE1/g;

interface Marked {
  html: string;
  text: string;
  isBlock?: boolean;
}

function expand(token: Token, marked: readonly Marked[], state: State): Token[] {
  if (!token.content.includes("\uFDE0")) return [token];
  const at = (index: string): Marked => marked[Number(index)] ?? { html: "", text: "" };
  if (token.type !== "text") {
    // Where markdown-it sees raw HTML or code and our parser did not.
    token.content = token.content.replace(MARK, (_, index) =>
      token.type.startsWith("html") ? at(index).html : at(index).text,
    );
    token.children &&= token.children.flatMap((child) => expand(child, marked, state));
    return [token];
  }
  return token.content.split(MARK).map((part, index) =>
    // Anchors and tables of contents are made from text and code, so a key passes for code.
    Object.assign(
      new state.Token(index % 2 ? "code_inline" : "text", "", 0),
      index % 2 ? { content: at(part).text, meta: { keybook: at(part).html } } : { content: part },
    ),
  );
}

/** Makes the plugin. `onPage` is given the source and the `env` of each page before it is read. */
export function markdownItPlugin(
  views: Views,
  onPage: (text: string, env: unknown) => void,
): MarkdownItPlugin {
  const pending = new WeakMap<State, Marked[]>();

  function mark(state: State): void {
    const marked: Marked[] = [];
    const add = (entry: Marked): string => `\uFDE0${marked.push(entry) - 1}\uFDE1`;
    onPage(state.src, state.env);
    state.src = replaceKeys(state.src, {
      views,
      write: (content: ElementContent, text) => add({ html: toHtml(content), text }),
      lead: (varies) =>
        varies ? add({ html: `${toHtml(switchElement(views))}\n`, text: "", isBlock: true }) : "",
    });
    pending.set(state, marked);
  }

  function unmark(state: State): void {
    const marked = pending.get(state) ?? [];
    if (marked.length === 0) return;
    const block = marked.findIndex(({ isBlock }) => isBlock);
    const index = state.tokens.findIndex(({ content }) => content === `\uFDE0${block}\uFDE1`);
    if (state.tokens[index - 1]?.type === "paragraph_open")
      state.tokens.splice(
        index - 1,
        3,
        Object.assign(new state.Token("html_block", "", 0), { content: marked[block]?.html }),
      );
    state.tokens = state.tokens.flatMap((token) => expand(token, marked, state));
  }

  return (instance) => {
    const { core, renderer } = instance as Instance;
    core.ruler.before("block", "keybook_mark", mark);
    core.ruler.after("inline", "keybook_unmark", unmark);
    const code = renderer.rules.code_inline;
    renderer.rules.code_inline = (tokens, index, ...rest) =>
      tokens[index]?.meta?.keybook ?? code?.(tokens, index, ...rest) ?? "";
  };
}
