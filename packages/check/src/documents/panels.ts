import type { Source } from "./source.js";

/** A MkDocs admonition or tab, or a component of MDX, by its lines. */
export interface Panel {
  title: string;
  first: number;
  last: number;
}

/** Markdown whose panels have lost their marks and their indentation, so that any parser reads their content. */
export interface Flattened {
  text: string;
  /** By line, from 0: how many characters it has lost at its start. */
  lost: number[];
  panels: Panel[];
}

const MKDOCS = /^(?:[!?]{3}\+? +[\w-]+|===[+!]? +(?="))[^"]*(?:"(.*)")?\s*$/;
const OPENING = /^<([A-Z][\w.]*)(\s[^<>]*)?(?<!\/)>\s*$/;
const CLOSING = /^<\/[A-Z][\w.]*>\s*$/;
const COLONS = /^:{3,}/;
const FENCE = /^(`{3,}|~{3,})/;

interface Open extends Panel {
  /** The indentation of its content, which for a component is that of its first line. */
  indent: number | undefined;
  /** Whether it ends where its indentation does, and not at a tag. */
  isIndented: boolean;
}

export function flattenPanels({ text: whole, lines }: Source): Flattened {
  const flattened: Flattened = { text: whole.slice(0, lines[0]?.start), lost: [], panels: [] };
  const open: Open[] = [];
  let fence: string | undefined;
  for (const [index, { text, end }] of lines.entries()) {
    const content = text.trimStart();
    const indent = text.length - content.length;
    while (content && !fence && open.at(-1)?.isIndented && indent < (open.at(-1)?.indent ?? 0)) open.pop();
    const inner = open.at(-1);
    if (inner && content) inner.indent ??= indent;
    for (const panel of open) panel.last = index + 1;
    const lost = Math.min(indent, inner?.indent ?? 0);
    const [mkdocs, component] = fence ? [] : [MKDOCS.exec(content), OPENING.exec(content)];
    const closes = !fence && CLOSING.test(content);
    if (closes)
      open.splice(
        Math.max(
          0,
          open.findLastIndex(({ isIndented }) => !isIndented),
        ),
      );
    if (mkdocs || component) {
      const title = mkdocs?.[1] ?? /\b(?:label|title|name)=["']([^"']*)/.exec(content)?.[1] ?? "";
      const step = text.startsWith("\t") || lines[index + 1]?.text.startsWith("\t") ? 1 : 4;
      const panel: Open = {
        title,
        first: index + 1,
        last: index + 1,
        indent: mkdocs ? indent + step : undefined,
        isIndented: !!mkdocs,
      };
      open.push(panel);
      flattened.panels.push(panel);
    }
    const [marks] = FENCE.exec(content) ?? [];
    if (marks && (!fence || (marks.startsWith(fence) && marks === content.trimEnd())))
      fence = fence ? undefined : marks;
    const dropped = mkdocs || component || closes || (!fence && COLONS.test(content)) ? text.length : lost;
    flattened.lost.push(dropped);
    flattened.text += text.slice(dropped) + whole.slice(end, lines[index + 1]?.start);
  }
  return flattened;
}
