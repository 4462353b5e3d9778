import type { CommandInfo } from "../file/types.js";
import { JsonError } from "../json/error.js";
import { propertyOf } from "../json/expect.js";
import type { JsonNode, JsonPosition } from "../json/types.js";
import type { ImportedKeymapFile, ImportOptions, ImportWarning } from "./types.js";
import { buildKeymaps } from "./vscode-maps.js";
import { applyPrecedence } from "./vscode-precedence.js";
import { readRule } from "./vscode-rules.js";
import { termsOf } from "./vscode-when.js";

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

function readEnablement(node: JsonNode | undefined): Map<string, string[]> {
  const at = (item: JsonNode, name: string): string => textOf(propertyOf(item, name)) ?? "";
  return new Map(itemsOf(node).map((item) => [at(item, "command"), termsOf(at(item, "enablement"))]));
}

export function readVsCode(root: JsonNode, options: ImportOptions): ImportedKeymapFile {
  const contributes = propertyOf(root, "contributes");
  const declared = propertyOf(contributes, "commands");
  // A rule may be in the maps of several platforms, and is warned of once.
  const warnings = new Map<string, ImportWarning>();
  const warn = ({ file, line, column }: JsonPosition, reason: string): void =>
    void warnings.set(`${line}:${column}`, { file, line, column, reason });
  const written = itemsOf(contributes ? propertyOf(contributes, "keybindings") : root).flatMap((item) => {
    try {
      return [readRule(item)];
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      warn(error, error.reason);
      return [];
    }
  });
  const rules = applyPrecedence(written, {
    areDefaults: !!contributes,
    enablement: readEnablement(declared),
  });
  const commands = readCommands(declared, options);
  for (const { command } of written) {
    const name = command.replace(/^-/, "");
    if (name && !commands.has(name)) commands.set(name, {});
  }
  return {
    format: contributes ? "vscode-extension" : "vscode-keybindings",
    notation: options.platform === "mac" ? "mac" : "pc",
    partial: true,
    ...buildKeymaps(rules, options.platform, ({ place }, reason) => warn(place, reason)),
    commands,
    warnings: [...warnings.values()],
  };
}
