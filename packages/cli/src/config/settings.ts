import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Words } from "@keybook/doc-render";
import type { Diagnostic, TexinfoOptions } from "@keybook/texinfo";
import type { MANUAL_NOTATIONS, OUTPUT_FORMATS, REPORT_FORMATS, SPLITS } from "../args/flags.js";
import { type Call, flagValue, hasFlag } from "../args/parse.js";
import { UsageError } from "../errors.js";
import { statOf } from "../paths.js";

const CONFIG_NAME = "keybook.config.json";

/** What a flag or the configuration file can say. Paths are absolute or from the current folder. */
export interface Options {
  input?: string;
  output?: string;
  to?: (typeof OUTPUT_FORMATS)[number];
  split?: (typeof SPLITS)[number];
  foldCase?: boolean;
  notation?: (typeof MANUAL_NOTATIONS)[number];
  /** Never empty. Each may end in `#part`. */
  keymap?: string[];
  public?: string;
  include?: string[];
  define?: Record<string, string>;
  undefine?: string[];
  force?: boolean;
  strict?: boolean;
  safe?: boolean;
  quiet?: boolean;
  port?: number;
  format?: (typeof REPORT_FORMATS)[number];
  cheatSheet?: boolean;
  unknownKeys?: boolean;
  spellings?: boolean;
  unmentioned?: boolean;
  /** Files, folders and `FILE:LINE` whose keys are never reported. */
  ignore?: string[];
  ignoreKeys?: string[];
  head?: string;
  words?: Partial<Words>;
}

/** The configuration file with the command line laid over it. */
export interface Settings extends Omit<Options, "undefine"> {
  include: string[];
  define: Record<string, string>;
  /** The folders given with `-I`, which `safe` lets a manual read from. */
  trustedFolders: string[];
  /** What `keybook makeinfo` tells the Texinfo parser besides. */
  parsing?: Pick<TexinfoOptions, "conditionals" | "checkMenus" | "prependedDirectories">;
  /** The configuration file that was read. */
  config?: string;
  /** Warnings about that file. */
  diagnostics: Diagnostic[];
}

/** Where the configuration file may be, best first. */
export function configCandidates(call: Call): string[] {
  const named = flagValue(call, "config");
  if (named) return [named];
  if (hasFlag(call, "no-config")) return [];
  const [input] = call.operands;
  if (!input || !existsSync(input)) return [CONFIG_NAME];
  return [join(statOf(input)?.isDirectory() ? input : dirname(input), CONFIG_NAME), CONFIG_NAME];
}

function applyFlag(settings: Settings, name: string, value: string | boolean): void {
  const text = String(value);
  if (name === "include") settings.trustedFolders.push(text);
  else if (name === "keymap") settings.keymap = [...(settings.keymap ?? []), text];
  else if (name === "undefine") delete settings.define[text];
  else if (name === "define") {
    const [, flag, content = ""] = /^\s*([^\s=]+)(?:[\s=]\s*(.*))?$/s.exec(text) ?? [];
    if (!flag) throw new UsageError(`-D takes 'NAME VALUE' or NAME, not "${text}"`);
    settings.define[flag] = content;
  } else if (name === "port") {
    if (!/^\d+$/.test(text) || Number(text) > 65535) {
      throw new UsageError(`--port is a number from 0 to 65535, not "${text}"`);
    }
    settings.port = Number(text);
  } else Object.assign(settings, { [name.replace(/-(.)/g, (_, first) => first.toUpperCase())]: value });
}

/** Reads the configuration file, if there is one, and applies a call's flags. Its first operand is the input. */
export async function loadSettings(call: Call): Promise<Settings> {
  const isNamed = flagValue(call, "config") !== undefined;
  const config = configCandidates(call).find((path) => isNamed || existsSync(path));
  const { options, diagnostics } = config
    ? await (await import("./file.js")).readConfig(config, !isNamed && hasFlag(call, "safe"))
    : { options: {} as Options, diagnostics: [] };
  const { undefine = [], ...rest } = options;
  const settings: Settings = { include: [], define: {}, ...rest, trustedFolders: [], config, diagnostics };
  for (const name of undefine) delete settings.define[name];
  // The file's output is for the file's format: a folder is no place for `--to text`.
  const to = flagValue(call, "to");
  if (to && to !== (options.to ?? "site")) settings.output = undefined;
  if (flagValue(call, "keymap")) settings.keymap = undefined;
  for (const [name, value] of call.flags) applyFlag(settings, name, value);
  settings.include = [...settings.trustedFolders, ...settings.include];
  settings.input = call.operands[0] ?? settings.input;
  return settings;
}

/** The input, which the call or the configuration file must name. */
export function requireInput({ input }: Settings): string {
  if (input) return input;
  throw new UsageError(`INPUT is missing: name a manual, or give "input" in ${CONFIG_NAME}`);
}
