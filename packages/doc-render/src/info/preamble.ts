import type { DirectoryPart } from "@keybook/texinfo";
import type { RootContent } from "mdast";
import type { Layout } from "../layout/layout.js";
import { lineText } from "../layout/sheet.js";

function addLine(text: string, { sheet }: Layout): void {
  sheet.put(text);
  sheet.endLine();
}

/** Adds what `install-info` copies to the directory of manuals. */
function addDirectoryPart({ type, children }: DirectoryPart, layout: Layout): void {
  if (type === "category") {
    addLine(`INFO-DIR-SECTION ${layout.textOf(children)}`, layout);
    return;
  }
  addLine("START-INFO-DIR-ENTRY", layout);
  layout.within({ mode: "kept", isTight: true }, () => layout.flow(children));
  addLine("END-INFO-DIR-ENTRY", layout);
  layout.sheet.blankLine();
}

/** What each file starts with, after `firstLine`. `content` is what the source has before its first node. */
export function preambleOf(firstLine: string, content: readonly RootContent[], layout: Layout): string {
  const { sheet, plan } = layout;
  const { copying = [], directory = [] } = plan.manual.metadata;
  layout.run({}, () => layout.write(firstLine));
  sheet.blankLine();
  layout.within(
    { isOutermost: true },
    () => {
      layout.flow(copying);
      for (const part of directory) addDirectoryPart(part, layout);
      layout.flow(content);
    },
    { isCopy: true },
  );
  sheet.blankLine();
  return sheet.lines.map((line) => `${lineText(line)}\n`).join("");
}
