import { commandHelp, generalHelp } from "./args/help.js";
import { type Call, type Command, parseArguments } from "./args/parse.js";
import { didYouMean } from "./args/suggest.js";
import { COMMANDS } from "./commands/index.js";
import { describeError, InputError, UsageError } from "./errors.js";
import { printDiagnostics } from "./terminal/diagnostics.js";
import { print, printError } from "./terminal/print.js";

declare const KEYBOOK_VERSION: string;

function findCommand(name: string): Command {
  const command = COMMANDS.get(name);
  if (command) return command;
  if (!name.startsWith("-")) {
    const hint = /[./\\]/.test(name) ? `; did you mean "build ${name}"?` : didYouMean(name, COMMANDS.keys());
    throw new UsageError(`There is no command "${name}"${hint}`);
  }
  const hint = didYouMean(name, ["--help", "--version"]) || ": a command comes first";
  throw new UsageError(`Unknown flag ${name}${hint}`);
}

/** Left to itself, Node would wait for its optimizer and then free a large heap piece by piece. */
function exitOnceWritten(): void {
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
}

async function runCommand(command: Command, call: Call): Promise<number> {
  const code = await (await command.load()).run(call);
  if (command.isBatch) setImmediate(exitOnceWritten);
  return code;
}

async function run([name, ...rest]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(generalHelp(COMMANDS));
    return 2;
  }
  if (["--version", "-V", "-v"].includes(name)) print(`${KEYBOOK_VERSION}\n`);
  else if (["help", "--help", "-h"].includes(name)) {
    print(rest[0] ? commandHelp(rest[0], findCommand(rest[0])) : generalHelp(COMMANDS));
  } else {
    const command = findCommand(name);
    const call = command.readsOwnFlags ? { operands: rest, flags: [] } : parseArguments(rest, command);
    if (call) return runCommand(command, call);
    print(commandHelp(name, command));
  }
  return 0;
}

function report(error: unknown): number {
  if (error instanceof InputError) printDiagnostics(error.diagnostics);
  else printError(describeError(error));
  if (process.env.KEYBOOK_DEBUG) console.error(error);
  if (!(error instanceof UsageError)) return 1;
  const [, , name = ""] = process.argv;
  process.stderr.write(`Try "keybook ${COMMANDS.has(name) ? `${name} ` : ""}--help".\n`);
  return 2;
}

process.on("uncaughtException", (error) => process.exit(report(error)));
run(process.argv.slice(2))
  .catch(report)
  .then((code) => {
    process.exitCode ||= code;
  });
