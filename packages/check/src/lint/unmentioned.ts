import type { Catalogue } from "@keybook/markup/internal";
import { diagnosticAt, rowsOf, textOf, walkInScope } from "@keybook/markup/internal";
import type { Manual } from "@keybook/texinfo";
import type { Nodes, Root } from "mdast";
import type { Finding } from "../report/types.js";

/** Reports the commands that have a key but are nowhere named. `claimed` are those that claims name. */
export function unmentionedCommands(
  trees: readonly (Manual | Root)[],
  catalogue: Catalogue,
  claimed: readonly string[],
  file: string,
): Finding[] {
  const names = new Set(claimed);
  const addWords = (text: string, isMarked: boolean): void => {
    for (const word of text.match(/[^\s(),;"'`]*[^\s(),;"'`.:]/g) ?? []) {
      // In running text, `save` is a word of the language, but `save-file` can only be the command.
      if (isMarked || !/^\p{L}\p{Ll}*$/u.test(word)) names.add(word);
    }
  };
  const visit = (node: Nodes): boolean => {
    if (node.type === "keyFor") names.add(node.command);
    else if (node.data?.fromKeymap && node.data.command) names.add(node.data.command);
    else if (node.type === "keyTable")
      for (const { command } of rowsOf(catalogue, node.map)) names.add(command ?? "");
    else if (/^(inlineCode|code|kbd|style|argument)$/.test(node.type)) addWords(textOf(node), true);
    else if ("children" in node) {
      for (const child of node.children) if (child.type === "text") addWords(child.value, false);
    }
    return true;
  };
  for (const tree of trees) walkInScope(tree, visit);
  const mentioned = new Set([...names].map((name) => catalogue.canonical(name)));
  return [...catalogue.bound].flatMap(([command, map]) => {
    if (mentioned.has(command)) return [];
    const message = `The manual never mentions ${command}, which has a key in ${map}`;
    return { diagnostic: diagnosticAt(undefined, file, "warning", "unmentioned-command", message) };
  });
}
