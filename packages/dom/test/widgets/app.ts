import * as commands from "@keybook/commands";
import * as dom from "@keybook/dom";
import * as context from "@keybook/dom/context";
import * as contextMenu from "@keybook/dom/context-menu";
import * as dialog from "@keybook/dom/dialog";
import * as echo from "@keybook/dom/echo-area";
import * as help from "@keybook/dom/help";
import * as hints from "@keybook/dom/hints";
import * as editor from "@keybook/dom/key-editor";
import * as labels from "@keybook/dom/key-label";
import * as menuBar from "@keybook/dom/menu-bar";
import * as palette from "@keybook/dom/palette";
import * as prompt from "@keybook/dom/prompt";
import * as toolBar from "@keybook/dom/tool-bar";
import * as files from "@keybook/files";
import * as maps from "@keybook/keymap";
import * as file from "@keybook/keymap/file";
import * as minibuffer from "@keybook/minibuffer";

const kb = {
  ...commands,
  ...dom,
  ...files,
  ...maps,
  ...file,
  ...minibuffer,
  ...context,
  ...labels,
  ...palette,
  ...prompt,
  ...contextMenu,
  ...dialog,
  ...echo,
  ...help,
  ...hints,
  ...editor,
  ...menuBar,
  ...toolBar,
};

const TITLES = {
  open: "Open file",
  save: "Save",
  saveAs: "Save as",
  print: "Print",
  undo: "Undo",
  paste: "Paste",
  split: "Split window",
  beside: "Open beside",
  wrap: "Wrap lines",
  size: "Set text size",
  about: "About <b>us</b>",
};

/** A small application, with a loop or with only `bindKeys`. Each command logs its name and where the focus was. */
function start({ withLoop = true, preset = false } = {}) {
  const state = { wrap: false, size: "small", canPaste: false };
  const log: string[] = [];
  const size = (label: string, args: string) => ({
    command: "size",
    label,
    args,
    radio: () => state.size === args,
  });
  const defaults = kb.keymap(
    {
      "Mod+S": "save",
      "Mod+Z": "undo",
      "Mod+K": "command-palette",
      "C-x C-f": "open",
      "C-x C-w": "saveAs",
      "C-x 2": "split",
      "C-x 4": kb.keymap({ f: "beside" }, { prompt: "Other window" }),
      "M-z": "wrap",
      "<menu-bar> <file>": { label: "File" },
      "<menu-bar> <file> <open>": { command: "open", label: "Open…", help: "Open a file" },
      "<menu-bar> <file> <save>": { command: "save", label: "Save" },
      "<menu-bar> <file> <as>": { command: "saveAs", label: "Save as…" },
      "<menu-bar> <file> <line>": { separator: true },
      "<menu-bar> <file> <print>": { command: "print", label: "Print" },
      "<menu-bar> <edit>": { label: "Edit" },
      "<menu-bar> <edit> <undo>": { command: "undo", label: "Undo" },
      "<menu-bar> <edit> <paste>": { command: "paste", label: "Paste", enable: () => state.canPaste },
      "<menu-bar> <view>": { label: "View" },
      "<menu-bar> <view> <wrap>": { command: "wrap", label: "Wrap lines", toggle: () => state.wrap },
      "<menu-bar> <view> <size>": { label: "Text size" },
      "<menu-bar> <view> <size> <small>": size("Small", "small"),
      "<menu-bar> <view> <size> <large>": size("Large", "large"),
      "<menu-bar> <view> <windows>": { label: "@Windows" },
      "<menu-bar> <view> <windows> <split>": { command: "split", label: "Split" },
      "<menu-bar> <about>": { command: "about", label: TITLES.about },
      "<tool-bar> <open>": { command: "open", label: "Open" },
      "<tool-bar> <save>": { command: "save", label: "Save", help: "Save the file" },
      "<tool-bar> <line>": { separator: true },
      "<tool-bar> <paste>": { command: "paste", label: "Paste", enable: () => state.canPaste },
      "<tool-bar> <wrap>": { command: "wrap", label: "Wrap", toggle: () => state.wrap },
      "<tool-bar> <size>": { label: "Size" },
      "<tool-bar> <size> <small>": size("Small", "small"),
      "<tool-bar> <size> <large>": size("Large", "large"),
    },
    { name: "global" },
  );
  const overrides = kb.keymapOverrides(kb.keymapFile({ global: defaults }));
  const keys = overrides.layer(defaults);
  function run(name: string, args: unknown): void {
    log.push(`${name}@${document.activeElement?.id}`);
    if (name === "wrap") state.wrap = !state.wrap;
    if (name === "size") state.size = String(args);
  }
  const table = <Value>(make: (name: string, title: string) => Value) =>
    Object.fromEntries(Object.entries(TITLES).map(([name, title]) => [name, make(name, title)]));
  const loop = kb.commandLoop({
    maps: keys,
    notation: "pc",
    preset: preset ? kb.emacs : [],
    commands: table((name, title) => ({
      title,
      doc: name === "save" ? "Write the text to its file." : undefined,
      run: ({ args }: commands.CommandContext) => run(name, args),
    })),
  });
  const handlers = table(
    (name): dom.KeyHandler =>
      (_, { binding }) =>
        run(name, binding.args),
  );
  const ui = kb.keyContext(
    withLoop ? { loop } : { maps: keys, handlers, commands: table((_, title) => ({ title })) },
  );
  if (withLoop) kb.attachLoop(window, loop);
  else kb.bindKeys(window, keys, handlers, { onPending: ui.setPending });
  const element = (id: string) => document.getElementById(id) as HTMLElement;
  element("text").focus();
  return { state, log, defaults, keys, overrides, loop, ui, element, stops: [] as (() => void)[] };
}

declare global {
  interface Window {
    kb: typeof kb;
    start: typeof start;
    app: ReturnType<typeof start>;
    mini: minibuffer.Minibuffer;
  }
}

Object.assign(window, { kb, start });
