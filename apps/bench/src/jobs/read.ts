import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { type InterleavedJob, type JobContext, seededRandom } from "../harness.js";
import { commandNames } from "../inputs/command-names.js";
import { KEYBOOK } from "../process/run.js";
import { openSession } from "../process/session.js";
import type { Result } from "../report.js";

const ROUNDS = 9;
const NODES = 1000;
const LINES_IN_NODE = 75;
const ABSENT = "xyzzy plugh";

/** An Info file of the size of the Emacs Lisp manual's, for when that is not at hand. */
function generated(scratch: string): string {
  const names = commandNames(NODES);
  const random = seededRandom(7);
  const word = (): string => names[Math.floor(random() * NODES)] ?? "";
  let text = "This is ledger.info.\n\n";
  let tags = "";
  for (const name of ["Top", ...names]) {
    const lines = Array.from({ length: LINES_IN_NODE }, () => `See ${word()} and \`${word()}'.`);
    tags += `Node: ${name}\x7f${text.length}\n`;
    text += `\x1f\nFile: ledger.info,  Node: ${name},  Up: Top\n\n${lines.join("\n")}\n\n`;
  }
  const path = join(scratch, "ledger.info.gz");
  writeFileSync(path, gzipSync(`${text}\x1f\nTag Table:\n${tags}\x1f\nEnd Tag Table\n`));
  return path;
}

function infoFileOf({ info, scratch }: JobContext): string {
  const installed = ["/usr/share/info", "/usr/share/info/emacs", "/usr/local/share/info"];
  return (
    info ?? installed.map((folder) => join(folder, "elisp.info.gz")).find(existsSync) ?? generated(scratch)
  );
}

/** A node from the middle of the manual, with a name that is short and plain. */
function middleNode(path: string): string {
  const bytes = readFileSync(path);
  const text = (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("latin1");
  const names = text.match(/(?<=^Node: )[\w -]{1,30}(?=\x7f)/gm) ?? [];
  return names[names.length >> 1] ?? "Top";
}

interface Reader {
  readonly command: string;
  readonly args: string[];
  /** What it writes when a search has failed. */
  readonly failed: string;
}

async function timesOf({ command, args, failed }: Reader, node: string): Promise<Record<string, number>> {
  const session = openSession(command, args);
  try {
    const open = await session.until(node);
    session.type(`s${ABSENT}\r`);
    const searched = await session.until(failed);
    return { "open at a node": open, "the first search": searched - open, "both together": searched };
  } finally {
    await session.close();
  }
}

async function bareNode(): Promise<Record<string, number>> {
  const session = openSession(process.execPath, ["-e", "0"]);
  const time = await session.untilExit();
  return { "open at a node": time, "the first search": time, "both together": time };
}

export const job: InterleavedJob = {
  title: "keybook read on an Info file, on a pseudo-terminal",
  notes: [
    "Opening lasts from the start of the process until the node's status line is written.",
    "The search is typed at that moment, for text that is nowhere, so it goes through the whole manual.",
    "node -e 0 is timed from its start to its end, and stands in every row as the yardstick.",
  ],
  async measure(context) {
    const path = infoFileOf(context);
    const node = middleNode(path);
    console.log(`${path}, at the node "${node}"\n`);
    const ours = { command: process.execPath, args: [KEYBOOK, "read", path, node], failed: "No match" };
    const theirs = { command: "info", args: ["--file", path, "--node", node], failed: "Search failed" };
    const contenders = new Map([
      ["keybook", () => timesOf(ours, node)],
      ["node -e 0", bareNode],
    ]);
    if (spawnSync("info", ["--version"]).status === 0) contenders.set("info", () => timesOf(theirs, node));
    else console.log("info is not installed, so it is left out.\n");
    const samples = new Map([...contenders.keys()].map((name) => [name, new Map<string, number[]>()]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, run] of contenders) {
        const rows = samples.get(name);
        for (const [row, time] of Object.entries(await run()))
          rows?.set(row, [...(rows.get(row) ?? []), time]);
      }
    }
    return Array.from(
      samples,
      ([contender, rows]): Result => ({ contender, samples: rows, peakBytes: undefined }),
    );
  },
};
