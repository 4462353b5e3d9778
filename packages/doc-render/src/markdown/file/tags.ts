import { type Token, Tokenizer, TokenizerMode } from "parse5";

/** A tag or comment, by its offsets in a piece of HTML. */
export interface Tag {
  /** In lower case, with a slash in front when it closes. A comment has none. */
  name: string;
  attributes: Map<string, string>;
  start: number;
  end: number;
}

/** Elements whose content is not HTML. */
const RAW_TEXT = /^(script|style|textarea)$/;

/** The tags and comments in a piece of HTML, as a browser finds them. */
export function tagsIn(html: string): Tag[] {
  const tags: Tag[] = [];
  const add = (name: string, location: Token.Location | null, attributes: Token.Attribute[] = []): void => {
    const { startOffset: start = 0, endOffset = 0 } = location ?? {};
    const pairs = attributes.map(({ name, value }): [string, string] => [name, value]);
    tags.push({ name, attributes: new Map(pairs), start, end: Math.min(endOffset, html.length) });
  };
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag({ tagName, location, attrs }) {
        add(tagName, location, attrs);
        if (RAW_TEXT.test(tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
      },
      onEndTag: ({ tagName, location }) => add(`/${tagName}`, location),
      onComment: ({ location }) => add("", location),
      onDoctype: ({ location }) => add("", location),
      onCharacter: ignore,
      onWhitespaceCharacter: ignore,
      onNullCharacter: ignore,
      onEof: ignore,
    },
  );
  tokenizer.write(html, true);
  return tags;
}

/** An opening tag without its last `>`. */
export function openingOf(name: string, attributes: Iterable<[string, string]>): string {
  const quote = (value: string): string => `="${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  return `<${name}${Array.from(attributes, ([key, value]) => ` ${key}${value && quote(value)}`).join("")}`;
}
