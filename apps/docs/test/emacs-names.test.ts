import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { emacs, emacsMacros } from "@keybook/commands";
import { completingRead, createMinibuffer } from "@keybook/minibuffer";
import ts from "@typescript/typescript6";
import { expect, test } from "vitest";

const pathOf = (name: string): string => fileURLToPath(new URL(`../../../${name}`, import.meta.url));
const page = readFileSync(pathOf("docs/emacs-names.md"), "utf8");

/** The type that each word before a dot stands for. */
const receivers = new Map(
  Object.entries({
    binding: "Binding",
    context: "CommandContext",
    edit: "RecursiveEdit",
    event: "KeyEvent",
    files: "Files",
    handler: "FileNameHandler",
    history: "History",
    hooks: "LoopHooks",
    loop: "CommandLoop",
    map: "Keymap",
    maps: "MinibufferMaps",
    metadata: "CompletionMetadata",
    minibuffer: "Minibuffer",
    position: "EventPosition",
    prompt: "PromptSnapshot",
    state: "LoopSnapshot",
  }),
);

const areas = page.split(/^## /m).flatMap((section) => {
  const folder = /^From `@keybook\/(\w+)`/m.exec(section)?.[1];
  const cells = [...section.matchAll(/^\|.*\|(.*)\|$/gm)].map(([, cell]) => cell).join();
  const names = [...cells.matchAll(/`([^`]+)`/g)].map(([, name = ""]) => name);
  return names.length > 0 ? [{ folder: folder ?? "", names }] : [];
});

const entriesOf = (folder: string): string[] =>
  ["index", ...(folder === "files" ? ["node"] : [])].map((entry) =>
    pathOf(`packages/${folder}/dist/${entry}.d.ts`),
  );
const program = ts.createProgram(
  areas.flatMap(({ folder }) => entriesOf(folder)),
  { module: ts.ModuleKind.NodeNext, types: [], lib: ["lib.es2023.d.ts"] },
);
const checker = program.getTypeChecker();

function exported(folder: string, name: string | undefined): ts.Symbol | undefined {
  for (const entry of entriesOf(folder)) {
    const source = program.getSourceFile(entry);
    const module = source && checker.getSymbolAtLocation(source);
    const found = module && checker.getExportsOfModule(module).find((symbol) => symbol.name === name);
    if (found) return checker.getAliasedSymbol(found);
  }
  return undefined;
}

function takesOption(callee: ts.Symbol, option: string): boolean {
  return checker
    .getTypeOfSymbol(callee)
    .getCallSignatures()
    .flatMap((signature) => signature.parameters)
    .some((parameter) => checker.getTypeOfSymbol(parameter).getNonNullableType().getProperty(option));
}

function isCommand(folder: string, name: string): boolean {
  if (folder === "commands") return Object.hasOwn({ ...emacs.commands, ...emacsMacros.commands }, name);
  const minibuffer = createMinibuffer();
  void completingRead(minibuffer, "", []);
  return !!minibuffer.loop.getCommand(name);
}

function exists(folder: string, text: string): boolean {
  if (text.startsWith('"')) return isCommand(folder, JSON.parse(text));
  const [, receiver, name = "", options] = /^(?:(\w+)\.)?(\w+)(?:\(\{ (.+) \}\))?$/.exec(text) ?? [];
  const owner = receiver && exported(folder, receivers.get(receiver));
  const symbol = receiver
    ? owner && checker.getDeclaredTypeOfSymbol(owner).getProperty(name)
    : exported(folder, name);
  return !!symbol && (options?.split(", ") ?? []).every((option) => takesOption(symbol, option));
}

test("each table says which package it is about", () => {
  expect(areas.map(({ folder }) => folder).join(" ")).toBe(
    "core keymap commands minibuffer completion files",
  );
});

test.each(areas)(
  "$folder has every export, member, option and command that is named",
  ({ folder, names }) => {
    expect(names.filter((name) => !exists(folder, name))).toEqual([]);
  },
);

test.each(["keymap", "loop.nothing", "nothing.feed", "commandLoop({ nothing })", '"nothing"'])(
  "%s is found to be missing from commands",
  (name) => expect(exists("commands", name)).toBe(false),
);
