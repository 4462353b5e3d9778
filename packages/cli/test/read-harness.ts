import { spawnTerminal, type TerminalOptions } from "@keybook/testing";
import { onTestFinished } from "vitest";
import { BIN, project } from "./harness.js";

const numbered = (word: string, length: number): string =>
  Array.from({ length }, (_, index) => `${word} ${index + 1}.`).join("\n\n");

export const MANUAL = `@settitle Garden
@node Top
@top Garden

Welcome. @xref{Pruning}, and @ref{Spades,,,tools}.

@menu
* Planting::  Putting things in.
* Pruning::   Cutting things off.
* Harvest Time::
@end menu

@node Planting
@chapter Planting
@cindex planting

Type @kbd{C-x C-f} to dig.@footnote{Mind the worms.}

${numbered("Furrow", 20)}

@menu
* Seeds::
* Bulbs::
@end menu

@node Seeds
@section Seeds
@cindex seed trays
Seeds need warmth and a little water every day until the first pair of true leaves has opened fully.

@node Bulbs
@section Bulbs
@cindex planting bulbs
Bulbs need frost. @uref{https://example.org/bulbs, More}.

@node Pruning
@chapter Pruning

${numbered("Cut", 30)}

@anchor{Roses}
@cindex roses, pruning of
Roses fear frost.

${numbered("Snip", 30)}

@node Harvest Time
@chapter Harvest Time
Pick before the Frost. The @code{basket} holds 日本語 pears.
`;

export const FILES = {
  "garden.texi": MANUAL,
  "tools.texi": "@node Top\n@top Tools\nAll tools.\n@node Spades\n@chapter Spades\nSpades are flat.\n",
};

export const PREFERENCES = "config/keybook/read.json";

/** Starts the reader on a pseudo-terminal, and waits for its first screen. */
export async function openReader(
  args: string[] = ["garden.texi"],
  files: Record<string, string | Uint8Array> = {},
  options: TerminalOptions = {},
) {
  const folder = project({ ...FILES, ...files });
  const env = { XDG_CONFIG_HOME: folder.path("config"), ...options.env };
  const terminal = spawnTerminal(process.execPath, [BIN, "read", ...args], {
    ...options,
    cwd: folder.root,
    env,
  });
  onTestFinished(() => terminal.kill("SIGKILL"));
  await terminal.waitFor(/File.*Help[\s\S]*^ \(/m);
  const buffer = () => terminal.emulator.buffer.active;

  /** The cell at which some text starts, from 0. */
  function cellOf(text: string): { x: number; y: number } {
    const rows = terminal.screen().split("\n");
    const y = rows.findIndex((row) => row.includes(text));
    if (y < 0) throw new Error(`"${text}" is not on the screen:\n${terminal.screen()}`);
    return { x: rows[y]?.indexOf(text) ?? 0, y };
  }

  function press(keys: string, expected: Parameters<typeof terminal.waitFor>[0]): Promise<string> {
    terminal.type(keys);
    return terminal.waitFor(expected);
  }

  return {
    ...terminal,
    folder,
    press,
    /** Types, and waits until the status line names a node. */
    reach: (keys: string, node: string) => press(keys, new RegExp(`^ \\(\\S+\\) ${node}  `, "m")),
    /** Types, and waits until the cursor is at the start of some text. */
    land: (keys: string, text: string) =>
      press(keys, () => {
        const { cursorX, cursorY } = buffer();
        return buffer().getLine(cursorY)?.translateToString(true, cursorX).startsWith(text) ?? false;
      }),
    /** The bytes of a click on some text. */
    click(text: string, button = 0): string {
      const { x, y } = cellOf(text);
      return `\x1b[<${button};${x + 1};${y + 1}M\x1b[<${button};${x + 1};${y + 1}m`;
    },
    isInverse(text: string): boolean {
      const { x, y } = cellOf(text);
      return Boolean(buffer().getLine(y)?.getCell(x)?.isInverse());
    },
  };
}
