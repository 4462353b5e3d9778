import type { Flag } from "./flags.js";
import type { Command } from "./parse.js";

const WIDTH = 80;

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}

/** Two aligned columns. */
function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length)) + 2;
  return rows.map(([left, right]) => `  ${left.padEnd(width)}${wrap(right, width + 2)}\n`).join("");
}

function flagRow({ name, short, value, choices, help }: Flag): [string, string] {
  const left = `${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`;
  return [left, choices ? `${help}: ${choices.join(", ")}` : help];
}

export function generalHelp(commands: ReadonlyMap<string, Command>): string {
  const rows = [...commands].map(
    ([name, { operands, summary }]) => [`${name} ${operands}`, summary] as const,
  );
  return `Usage: keybook COMMAND [FLAGS]

Builds manuals from Texinfo or Markdown, with every key in one notation and
checked against your keymaps.

Commands:
${columns(rows)}
INPUT is a Texinfo file, a Markdown file, or a folder of Markdown.

Flags:
${columns([
  ["-h, --help", "Show this help or, after a command, that command's"],
  ["-V, --version", "Show the version"],
])}
Exit codes: 0 all is well, 1 errors in the input or findings, 2 a wrong call.
`;
}

export function commandHelp(name: string, command: Command): string {
  return `Usage: keybook ${name} ${command.operands} [FLAGS]

${wrap(`${command.summary}. ${command.details}`, 0)}

Flags:
${columns([...command.flags.map(flagRow), ["-h, --help", "Show this help"]])}
Examples:
${command.examples.map((example) => `  keybook ${name} ${example}\n`).join("")}`;
}
