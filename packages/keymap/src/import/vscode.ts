import type { CommandInfo } from "../file/types.js";
import { JsonError } from "../json/error.js";
import { propertyOf } from "../json/expect.js";
import type { JsonNode, JsonPosition } from "../json/types.js";
import type { ImportedKeymapFile, ImportOptions, ImportWarning } from "./types.js";
import { buildKeymaps, GLOBAL } from "./vscode-maps.js";
import { readRules } from "./vscode-rules.js";

/** A contribution is a list, or one item by itself. */
const itemsOf = (node: JsonNode | undefined): readonly JsonNode[] =>
  node?.type === "array" ? node.items : node ? [node] : [];

function textOf(node: JsonNode | undefined, messages: ImportOptions["messages"] = {}): string | undefined {
  const text = propertyOf(node, "value") ?? node;
  if (text?.type !== "string") return undefined;
  const name = /^%(.+)%$/.exec(text.value)?.[1];
  if (name === undefined) return text.value;
  const entry = messages[name];
  const message = (entry as { message?: unknown } | undefined)?.message ?? entry;
  return typeof message === "string" ? message : undefined;
}

function readCommands(node: JsonNode | undefined, { messages }: ImportOptions): Map<string, CommandInfo> {
  const commands = new Map<string, CommandInfo>();
  for (const item of itemsOf(node)) {
    const [name, title, category] = ["command", "title", "category"].map((property) =>
      textOf(propertyOf(item, property), messages),
    );
    if (name) commands.set(name, title ? { title: category ? `${category}: ${title}` : title } : {});
  }
  return commands;
}

export function readVsCode(root: JsonNode, options: ImportOptions): ImportedKeymapFile {
  const contributes = propertyOf(root, "contributes");
  const warnings: ImportWarning[] = [];
  const warn = ({ file, line, column }: JsonPosition, reason: string): void =>
    void warnings.push({ file, line, column, reason });
  const rules = itemsOf(contributes ? propertyOf(contributes, "keybindings") : root).flatMap((item) => {
    try {
      return readRules(item, options.platform);
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      warn(error, error.reason);
      return [];
    }
  });
  return {
    format: contributes ? "vscode-extension" : "vscode-keybindings",
    notation: options.platform === "mac" ? "mac" : "pc",
    active: [GLOBAL],
    keymaps: buildKeymaps(rules, !!contributes, ({ place }, reason) => warn(place, reason)),
    commands: readCommands(propertyOf(contributes, "commands"), options),
    warnings,
  };
}
