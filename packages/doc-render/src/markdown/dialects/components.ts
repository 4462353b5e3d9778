import type { Box, Marker } from "./markers.js";

/** The components of Docusaurus, Starlight and Nextra that are boxes. Those with no kind only hold others. */
const COMPONENTS: ReadonlyMap<string, Box> = new Map([
  ["Tabs", {}],
  ["TabItem", { kind: "tab" }],
  ["Tab", { kind: "tab" }],
  ["Aside", { kind: "note" }],
  ["Admonition", { kind: "note" }],
  ["Callout", { kind: "note" }],
  ["CardGrid", {}],
  ["Card", { kind: "panel" }],
  ["Steps", {}],
  ["FileTree", {}],
]);

const EXPRESSION = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|${EXPRESSION}|[^<>"'{}])*?`;
const TAG = new RegExp(String.raw`^<(/?)([A-Z][a-z][\w.]*)(\s${ATTRIBUTES})??(/?)>`);
const MAX_TAG_LENGTH = 2000;

const IMPORT = /^import\s+(?:([\w$]+)?[\w$*{},\s]{0,999}?\sfrom\s+)?["']([^"'\r\n]+)["'];?[ \t]*(?=[\r\n]|$)/;

/** What tells an MDX file's components from HTML. */
export interface Imports {
  /** Whether the file is known to be MDX, by its name or by an `import`. */
  isMdx: boolean;
  /** The Markdown files that it imports, by the name of the component that each becomes. */
  partials: Map<string, string>;
}

export const unknownComponent = (name: string): string =>
  `The component <${name}> cannot be rendered; only its content is shown`;

/** MDX's `import` and `export`, which show nothing. */
export function readModuleLine(source: string, start: number, imports: Imports): Marker | undefined {
  const text = source.slice(start, start + MAX_TAG_LENGTH);
  const [whole, name, file = ""] = IMPORT.exec(text) ?? [];
  if (whole) imports.isMdx = true;
  if (name && /\.mdx?$/.test(file)) imports.partials.set(name, file);
  const other =
    /^(?:export (?:const|let|function|default|\{).*?(?=\r?\n[ \t\r]*\n|\s*$)|\{\/\*.*?\*\/\}(?=[ \t]*(?:[\r\n]|$)))/s;
  const length = (whole ?? (imports.isMdx ? other.exec(text)?.[0] : undefined))?.length;
  return length ? { start, end: start + length, meaning: { type: "nothing" } } : undefined;
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}=\{?(["'])(.*?)\1`).exec(attributes)?.[2];
}

/** A component's tag with nothing else on its line, or a whole component on one line. */
export function readComponent(source: string, start: number, imports: Imports): Marker | undefined {
  const text = source.slice(start, start + MAX_TAG_LENGTH);
  const [tag, isClosing, name = "", attributes = "", isEmpty] = TAG.exec(text) ?? [];
  const known = COMPONENTS.get(name);
  // In a file that is not known to be MDX, a lone `<Tab>` is more likely a key.
  if (!tag || !(imports.isMdx || name.startsWith("Tabs") || name === "TabItem")) return undefined;
  const rest =
    /^.*/.exec(source.slice(start + tag.length, start + tag.length + MAX_TAG_LENGTH))?.[0].trimEnd() ?? "";
  const end = start + tag.length + rest.length;
  const label = ["label", "title", "value"].map((each) => attribute(attributes, each)).find(Boolean);
  const box = known?.kind ? { kind: attribute(attributes, "type") ?? known.kind, label } : {};
  const warning = known ? undefined : unknownComponent(name);
  if (rest) {
    if (isClosing || isEmpty || !known || /[\r\n]/.test(tag) || !rest.endsWith(`</${name}>`))
      return undefined;
    const inner = { start: start + tag.length, end: end - `</${name}>`.length };
    return { start, end, inner, meaning: { type: "whole", box } };
  }
  const target = imports.partials.get(name);
  if (isClosing) return { start, end, meaning: { type: "close", family: name } };
  if (isEmpty && target) return { start, end, meaning: { type: "include", inclusion: { target } } };
  if (isEmpty) return { start, end, meaning: { type: "whole", box, warning } };
  return { start, end, meaning: { type: "open", family: name, box, warning } };
}

/** A file that MDX computes from a string: `src={useBaseUrl("/a.png")}` or `src={require("./a.png").default}`. */
const COMPUTED_FILE =
  /(?<= )(src|href|poster)=\{(?:(?:useBaseUrl|require)\()?["']([^"'\r\n]*)["']\)?(?:\.default)?\}/g;

/** Each computed file of a text, with the plain attribute of the same length that makes its tag HTML. */
export function computedFiles(source: string): { start: number; text: string }[] {
  return Array.from(source.matchAll(COMPUTED_FILE), ({ 0: all, 1: name, 2: url, index }) => ({
    start: index,
    text: `${name}="${url}"`.padEnd(all.length),
  }));
}
