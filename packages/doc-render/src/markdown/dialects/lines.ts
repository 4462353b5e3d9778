import { type Imports, readComponent, readModuleLine } from "./components.js";
import type { Marker, Meaning } from "./markers.js";

/** A kind of line. The group `title` of its pattern is Markdown. */
interface LineSyntax {
  pattern: RegExp;
  meaning(groups: Record<string, string | undefined>): Meaning;
}

const include = ({ target = "" }: Record<string, string | undefined>): Meaning => ({
  type: "include",
  inclusion: { target },
});

const LINES: readonly LineSyntax[] = [
  // MkDocs: `!!! note "Title"`, `??? note`, `???+ note` and `=== "Tab"`.
  {
    pattern:
      /^(?:!!!|(?<fold>\?\?\?\+?)) ?(?<kind>[\w-]+)(?: inline(?: end)?)?(?:(?: [\w-]+)* +"(?<title>.*?)["”]?)?$/d,
    meaning: ({ fold, kind, title }) => ({
      type: "indented",
      box: {
        kind,
        label: title === "" ? "" : undefined,
        fold: fold ? (fold === "???" ? "closed" : "open") : undefined,
      },
    }),
  },
  { pattern: /^===[!+]{0,2} +"(?<title>.+)"$/d, meaning: () => ({ type: "indented", box: { kind: "tab" } }) },
  // Docusaurus, Starlight and VitePress: `:::tip Title`, `:::tip[Title]` and `::: tip`, up to `:::`.
  ...[
    /^:{3,} *(?<kind>[a-z][\w-]*)\[(?<title>.*)\](?:\{.*\})?$/di,
    /^:{3,} *(?<kind>[a-z][\w-]*)(?: *\{.*\}| +(?<title>\S.*))?$/di,
  ].map(
    (pattern): LineSyntax => ({
      pattern,
      meaning: ({ kind = "" }) => ({
        type: "open",
        family: ":::",
        box: /^(code-group|raw|v-pre)$/.test(kind)
          ? {}
          : { kind, fold: kind === "details" ? "closed" : undefined },
      }),
    }),
  ),
  { pattern: /^:{3,}$/d, meaning: () => ({ type: "close", family: ":::" }) },
  // mdBook, MkDocs and VitePress.
  { pattern: /^\{\{ *#include +(?<target>[^\s{}]+) *\}\}$/d, meaning: include },
  { pattern: /^-+8<-+ +"(?<target>.+)"$/d, meaning: include },
  { pattern: /^<!-- *@include: *(?<target>\S+?) *-->$/d, meaning: include },
  {
    pattern: /^(?:<<< +(?=[@.])|\{\{ *#playground +)(?<target>[^\s{}]+).*$/d,
    meaning: ({ target = "" }) => ({ type: "include", inclusion: { target, isCode: true } }),
  },
  // Each page has its title and a list of its sections already.
  { pattern: /^(?:\[TOC\]|\[\[toc\]\]|\{\{ *#title .*\}\})$/d, meaning: () => ({ type: "nothing" }) },
  {
    pattern:
      /^(?<before><(?:div|figure|details|section)\b[^<>]*?) markdown(?:=["']?\w+["']?)?(?<after>(?: [^<>]*)?>)$/d,
    meaning: ({ before, after }) => ({ type: "tag", value: `${before}${after}` }),
  },
];

/** The start of each line that may be a marker, up to its text. */
const CANDIDATES =
  /^(?:[ \t>]*(?=!!!|\?\?\?|===|:::|\{\{|-+8<|<!-- *@|<<<|\[TOC|\[\[toc|<[a-z]+ [^<>\n]{0,200}markdown)|[ \t]*(?=<\/?[A-Z][a-z]|\{\/\*)|(?=import |export ))/gm;

/** Found in every text that has a candidate, and much quicker to look for. */
const SIGNS = /!!!|\?\?\?|===|:::|\{[{/]|8<|@include|<<<|\[TOC|\[toc|markdown|<\/?[A-Z]|import |export /;
const MAX_LINE = 1000;

/** The width of the indentation of the first line after an offset that is not blank. */
export function indentAfter(source: string, offset: number): number {
  const pattern = /[ \t]*[\r\n](?:[ \t>]*[\r\n])*([ \t>]*)/y;
  pattern.lastIndex = offset;
  return widthOf(pattern.exec(source)?.[1] ?? "");
}

export const widthOf = (indent: string): number => indent.replaceAll("\t", "    ").length;

function readLine(source: string, start: number, indent: string): Marker | undefined {
  const line = /^.*/.exec(source.slice(start, start + MAX_LINE))?.[0].trimEnd() ?? "";
  const end = start + line.length;
  if (line.length >= MAX_LINE - 1) return undefined;
  for (const syntax of LINES) {
    const match = syntax.pattern.exec(line);
    if (!match) continue;
    const meaning = syntax.meaning(match.groups ?? {});
    const [from, to] = match.indices?.groups?.title ?? [0, 0];
    // With neither a title nor content, `!!! Stop` is just excited prose.
    if (meaning.type === "indented" && !to && indentAfter(source, end) <= widthOf(indent)) return undefined;
    return { start, end, meaning, inner: to > from ? { start: start + from, end: start + to } : undefined };
  }
  return undefined;
}

/** Finds the lines that look like another tool's syntax, whether they stand in text or in code. */
export function findMarkers(
  source: string,
  imports: Imports,
  isInCode: (offset: number) => boolean,
): Marker[] {
  if (!SIGNS.test(source)) return [];
  const markers: Marker[] = [];
  for (const { 0: indent, index } of source.matchAll(CANDIDATES)) {
    const start = index + indent.length;
    if (start < (markers.at(-1)?.end ?? 0) || isInCode(start)) continue;
    const marker =
      readLine(source, start, indent) ??
      readComponent(source, start, imports) ??
      readModuleLine(source, start, imports);
    if (marker) markers.push(marker);
  }
  return markers;
}
