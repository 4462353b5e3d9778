import { importKeymapFile } from "@keybook/keymap/import";
import { jsonValue } from "@keybook/keymap/json";
import { type Data, itemsOf, membersOf, propertyOf, textAt } from "../model/data.js";
import type { Format, Reading, Source } from "../model/format.js";
import { neighbourData } from "../model/neighbours.js";

const PROPERTIES = ["key", "command", "when", "args", "mac", "win", "linux"];

async function read(source: Source): Promise<Reading> {
  const nls = source.name === "package.json" ? await neighbourData(source, "package.nls.json") : undefined;
  const options = { file: source.file, messages: nls && Object(jsonValue(nls)) };
  const { format, warnings, ...keymap } = importKeymapFile(source.text, options);
  return { keymap, warnings };
}

/** Other programs list `key` and `command` too, but with more to say, or with keys such as `G` and `<C-x>`. */
function isRuleList(items: readonly Data[]): boolean {
  const rules = items.filter((item) => textAt(item, "key") !== undefined && propertyOf(item, "command"));
  const isForeign = (rule: Data): boolean =>
    /^[A-Z]$|^<.+>/.test(textAt(rule, "key") ?? "") ||
    (!propertyOf(rule, "when") && membersOf(rule).some(({ name }) => !PROPERTIES.includes(name)));
  const isRemoval = (item: Data): boolean => textAt(item, "command")?.startsWith("-") === true;
  return items.length === 0 || items.some(isRemoval) || (rules.length > 0 && !rules.some(isForeign));
}

const mayBeEmpty = ({ warnings }: Reading): boolean => warnings.length === 0;

/** VS Code makes `keybindings.json` with nothing in it but a comment. */
export const vsCodeEmpty: Format<Source> = {
  name: "vscode-keybindings",
  fits: ({ name, text }) =>
    name === "keybindings.json" && !text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "").trim(),
  read,
  mayBeEmpty,
};

export const vsCodeKeybindings: Format = {
  name: "vscode-keybindings",
  fits: ({ syntax, part, root }) =>
    syntax === "json" && !part && root.type === "array" && isRuleList(itemsOf(root)),
  read,
  mayBeEmpty,
};

export const vsCodeExtension: Format = {
  name: "vscode-extension",
  fits: ({ syntax, part, root }) =>
    syntax === "json" &&
    (part ? /^contributes(\.keybindings)?$/.test(part) : !!propertyOf(root, "contributes")),
  read,
};
