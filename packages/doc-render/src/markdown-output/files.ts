import type { RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { mathToMarkdown } from "mdast-util-math";
import { toMarkdown } from "mdast-util-to-markdown";
import { impliedMenu, unitLabel } from "../content/listings.js";
import { plainLine, type Reading } from "../content/plain-text.js";
import { impliedHeading } from "../content/titles.js";
import type { OutputFile } from "../plan/options.js";
import type { Unit } from "../plan/survey.js";
import { BLOCK_CONVERTERS } from "./blocks.js";
import { GENERATED_CONVERTERS, listingList } from "./generated.js";
import { PHRASING_CONVERTERS } from "./phrasing.js";
import { type Converters, State } from "./state.js";

const CONVERTERS: Converters = { ...PHRASING_CONVERTERS, ...BLOCK_CONVERTERS, ...GENERATED_CONVERTERS };

function convertUnit(reading: Reading, unit: Unit): RootContent[] {
  const state = new State(reading, unit, CONVERTERS);
  const title = impliedHeading(unit, reading.plan);
  if (title) state.headings.implied();
  return [
    ...(title ? [{ type: "heading", depth: 1, children: state.phrasing(title, "isLabel") } as const] : []),
    ...state.flow(unit.children),
    ...listingList(impliedMenu(unit, reading.plan), state),
    ...state.notes,
  ];
}

function stringify(children: RootContent[]): string {
  return toMarkdown(
    { type: "root", children },
    {
      bullet: "-",
      extensions: [gfmToMarkdown({ tablePipeAlign: false }), mathToMarkdown()],
      // Text that looks like key markup must not be read back as keys.
      unsafe: [{ character: "@", after: "(?:kbd|key[a-z]*)\\{", inConstruct: "phrasing" }],
    },
  );
}

/** A file for each node, with its title and its place in the order as front matter. */
export function* markdownFiles(reading: Reading): Iterable<OutputFile> {
  let order = 0;
  for (const [baseName, units] of reading.plan.files) {
    const title = units[0] ? plainLine(unitLabel(units[0], reading.plan), reading) : "";
    const frontMatter = `---\n${title && `title: ${JSON.stringify(title)}\n`}order: ${order++}\n---\n\n`;
    const body = stringify(units.flatMap((unit) => convertUnit(reading, unit)));
    yield { path: `${baseName}.md`, contents: frontMatter + body };
  }
}
