import type { CommandInfo } from "./types.js";

/** A command whose aliases lead back to it, if there is one. */
export function aliasCycle(
  commands: ReadonlyMap<string, CommandInfo>,
): { command: string; reason: string } | undefined {
  const seen = new Set<string>();
  for (const start of commands.keys()) {
    const trail: string[] = [];
    let command: string | undefined = start;
    for (; command !== undefined && !seen.has(command); command = commands.get(command)?.aliasOf) {
      seen.add(command);
      trail.push(command);
    }
    if (command !== undefined && trail.includes(command)) {
      const names = [...trail.slice(trail.indexOf(command)), command];
      return { command, reason: `A command cannot be an alias of itself: ${names.join(" → ")}` };
    }
  }
  return undefined;
}
