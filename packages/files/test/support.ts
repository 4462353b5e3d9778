import { readFileSync } from "node:fs";
import { type CompletionTable, complete } from "@keybook/completion";
import { createFiles, type Files, type MemoryEntry, memoryFileSystem } from "@keybook/files";

export function posixFiles(
  entries: Record<string, MemoryEntry> = {},
  variables: Record<string, string> = {},
): Files {
  const environment = { HOME: "/home/user", PROJ: "/srv/proj", SUB: "lib", ...variables };
  return createFiles(memoryFileSystem(entries, { environment, directory: "/work" }));
}

/** The text after TAB, or why there is none. */
export function tab(text: string, table: CompletionTable<string>): string {
  const result = complete(text, table);
  return result.type === "completed" ? result.text : result.type;
}

export function readCases<Case>(name: string): Case[] {
  const text = readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
