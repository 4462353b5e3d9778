import { KeymapReadError, readKeymap } from "@keybook/check/keymaps";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listed, read } from "./support.js";

test.each([
  ["ctrl+x", "C-x"],
  ["Ctrl-X", "C-x"],
  ["<C-w>v", "C-w v"],
  ["<ctrl+c>", "C-c"],
  ["<alt-down>", "M-<down>"],
  ["<Ctrl-d><q>", "C-d q"],
  ["<leader>ff", "<leader> f f"],
  ["Ctrl g", "C-g"],
  ["Ctrl + Shift + Page Up", "C-S-<prior>"],
  ["CtrlShiftUp", "C-S-<up>"],
  ["ctrl_a", "C-a"],
  ["^X", "C-x"],
  ["⇧⌘P", "s-P"],
  ["CmdOrCtrl+Shift+S", "Mod-S-s"],
  ["CommandOrControl+Plus", "Mod-+"],
  ["$mod+KeyK", "Mod-k"],
  ["meta+p", "s-p"],
  ["meta-p", "M-p"],
  ["A-ret", "M-<return>"],
  ["s-tab", "S-<tab>"],
  ["BackTab", "S-<tab>"],
  ["ctrl++", "C-+"],
  ["ctrl+,", "C-,"],
  ["alt--", "M--"],
  ["C-minus", "C--"],
  ["ctrl+k ctrl+s", "C-k C-s"],
  ["ctrl+, x", "C-, x"],
  ["page_down", "<next>"],
  ["arrow_left", "<left>"],
  ["NumpadAdd", "<kp-add>"],
  ["gg", "g g"],
  ["gt", "g t"],
  ["⌘ O", "s-o"],
  ["g then i", "g i"],
  ["<C-r>", "C-r"],
  ["A-t", "M-t"],
  ["]c", "] c"],
  [" ", "SPC"],
  [",", ","],
])("%j is %s, as a name and as a value", async (text, keys) => {
  expect((await read("k.json", { [text]: "launch", f12: "other" })).bindings[0]).toBe(`${keys} = launch`);
  expect((await read("k.json", { launch: text, other: "f12" })).bindings[0]).toBe(`${keys} = launch`);
});

// Each is written in the manner of the program that it is named for.
test.each([
  [
    "Helix: keys to commands, by mode and by prefix, among other settings",
    "config.toml",
    `theme = "dark"
     [editor.whitespace.characters]
     space = "·"
     [keys.normal]
     C-s = ":write" # Save the file
     G = ["goto_end", "center"]
     ret = "no_op"
     g = { a = "code_action", up = "top" }
     [keys.normal.space.w]
     label = "Window"
     v = "vsplit"
     [keys.insert]
     j = { k = "normal_mode" }`,
    [
      'normal: C-s = :write "Save the file"',
      "normal: G = goto_end; center",
      "normal: <return> = null",
      "normal: g a = code_action",
      "normal: g <up> = top",
      "normal: SPC w v = vsplit",
      "insert: j k = normal_mode",
    ],
  ],
  [
    "Alacritty: records with modifiers apart",
    "alacritty.toml",
    `[font]
     size = 9
     [keyboard]
     bindings = [
       { key = "V", mods = "Control|Shift", action = "Paste" },
       { key = "Key0", mods = "Control", action = "ResetFontSize" },
       { key = "L", mods = "Control", mode = "~Vi", chars = "x" },
       { key = "J", mode = "Vi", action = "Down" },
       { key = "F2", command = { program = "ls" } },
     ]`,
    ["C-S-v = Paste", "C-0 = ResetFontSize", '<f2> = program "ls"', '~Vi: C-l = chars "x"', "Vi: j = Down"],
  ],
  [
    "Windows Terminal: commands with arguments",
    "settings.json",
    {
      profiles: { list: [{ name: "Shell", font: "a" }] },
      actions: [
        { command: { action: "copy", singleLine: false }, keys: "ctrl+c" },
        { command: "find", keys: ["ctrl+shift+f"], name: "Look for text" },
        { command: "about" },
      ],
      keybindings: [{ id: "Terminal.Paste", keys: "ctrl+v" }],
    },
    ['C-c = copy {"singleLine":false}', 'C-S-f = find "Look for text"', "C-v = Terminal.Paste"],
  ],
  [
    "Atom: selectors, some for one platform",
    "keymap.json",
    {
      "atom-workspace": { "ctrl-k ctrl-u": "a:upper", "alt-x": "unset!" },
      ".platform-darwin": { "cmd-shift-P": "a:list" },
    },
    [
      "atom-workspace: C-k C-u = a:upper",
      "atom-workspace: M-x = null",
      ".platform-darwin (mac): s-P = a:list",
    ],
  ],
  [
    "Zellij's YAML: tagged keys and actions",
    "config.yaml",
    `keybinds:
      normal:
        - action: [SwitchToMode: Locked]
          key: [Ctrl: 'g']
        - action: [Quit]
          key: [Char: 'q', F: 4]`,
    ['normal: C-g = SwitchToMode "Locked"', "normal: q = Quit", "normal: <f4> = Quit"],
  ],
  [
    "k9s: named records",
    "hotkeys.yaml",
    `hotKeys:
      shift-0:
        shortCut: Shift-0
        description: View pods
        command: pods`,
    ['S-0 = pods "View pods"'],
  ],
  [
    "Obsidian: a list of keys in pieces for each command",
    "hotkeys.json",
    {
      "editor:bold": [
        { modifiers: ["Mod", "Shift"], key: "B" },
        { modifiers: [], key: "F2" },
      ],
      "app:quit": [],
    },
    ["Mod-S-b = editor:bold", "<f2> = editor:bold"],
  ],
  [
    "Joplin: a list of accelerators",
    "keymap-desktop.json",
    [
      { command: "newNote", accelerator: "CmdOrCtrl+N" },
      { command: "print", accelerator: null },
    ],
    ["Mod-n = newNote"],
  ],
  [
    "joshuto: lists that are sequences",
    "keymap.toml",
    `[default_view]
     keymap = [
       { keys = ["c", "d"], commands = [":cd "] },
       { keys = ["c", "w"], commands = ["rename", "reload"] },
       { keys = ["T"], command = "new_tab" },
       { keys = [" "], command = "select" },
     ]`,
    [
      "default_view: c d = :cd",
      "default_view: c w = rename; reload",
      "default_view: T = new_tab",
      "default_view: SPC = select",
    ],
  ],
  [
    "Bubble Tea: lists that are choices",
    "keys.yaml",
    `up: { keys: [up, k], help: Move up }
quit: { keys: [q, ctrl+c], help: Leave }
about: { help: Say who made it }`,
    ['<up> = up "Move up"', 'k = up "Move up"', 'q = quit "Leave"', 'C-c = quit "Leave"'],
  ],
  [
    "xplr: keys to records",
    "config.yml",
    `modes:
  go:
    key_bindings:
      on_key:
        g: { help: top, messages: [FocusFirst, PopMode] }
        esc: { help: cancel, messages: [PopMode] }`,
    ['go: g = FocusFirst; PopMode "top"', 'go: <escape> = PopMode "cancel"'],
  ],
  [
    "television: commands to keys, beside a table that only looks like keys",
    "config.toml",
    `[ui]
     input_bar_position = "top"
     [keybindings.Channel]
     quit = "esc"
     next = ["down", "ctrl-n"]
     [shell.commands]
     cd = "dirs"`,
    ["Channel: <escape> = quit", "Channel: <down> = next", "Channel: C-n = next"],
  ],
  [
    "atuin: a key with a command for each condition",
    "config.toml",
    `[keymap.emacs]
     "ctrl-a" = "cursor-start"
     left = [{ when = "at-start", action = "exit" }, { action = "cursor-left" }]`,
    ["emacs: C-a = cursor-start", "emacs: <left> = cursor-left", "emacs.at-start: <left> = exit"],
  ],
  [
    "superfile: a flat table, padded, with a key that has two commands",
    "hotkeys.toml",
    `confirm = ['enter', 'l']
     cd_quit = ['Q', '']
     confirm_typing = ['enter', '']
     top = ['g', 'g']`,
    [
      "<return> = confirm",
      "l = confirm",
      "Q = cd_quit",
      "g g = top",
      "global (also confirm_typing): <return> = confirm_typing",
    ],
  ],
  [
    "spotify-player: sequences in one string",
    "keymap.toml",
    `[[keymaps]]
     command = "NextTrack"
     key_sequence = "g n"
     [[keymaps]]
     command = { VolumeChange = { offset = 1 } }
     key_sequence = "C-c +"`,
    ["g n = NextTrack", 'C-c + = VolumeChange {"offset":1}'],
  ],
  [
    "gh-dash: records by view",
    "config.yml",
    `keybindings:
  universal:
    - key: g
      name: lazygit
      command: >
        cd repo &&
        lazygit
  prs:
    - key: O
      builtin: checkout`,
    ['universal: g = cd repo && lazygit "lazygit"', "prs: O = checkout"],
  ],
  [
    "lazydocker: a part, with commands that are also names of keys",
    "config.yml#a.b",
    `a:
  b:
    main: { up: k, down: j, return: <esc>, first: 1, remove: <disabled>, no: n }`,
    ["main: k = up", "main: j = down", "main: <escape> = return", "main: 1 = first", "main: n = no"],
  ],
  [
    "Lapce: modes and conditions, and a key that is also a prefix",
    "keymaps.toml",
    `keymaps = [
       { key = "meta+p", command = "palette" },
       { key = "meta+P", command = "commands" },
       { key = "ctrl+n", command = "next", when = "list_focus", mode = "i" },
       { key = "d", command = "operator", mode = "n" },
       { key = "d d", command = "delete_line", mode = "n" },
     ]`,
    [
      "s-p = palette",
      "s-P = commands",
      "i.list_focus: C-n = next",
      "n: d = operator",
      "n (also delete_line): d d = delete_line",
    ],
  ],
  [
    "Ratatui's template: bracketed keys, and a tagged command",
    "config.json5",
    { keybindings: { Home: { "<q>": "Quit", "<Ctrl-z>": { Switch: "Help" } }, Help: { "<esc>": "Back" } } },
    ["Home: q = Quit", 'Home: C-z = Switch "Help"', "Help: <escape> = Back"],
  ],
  [
    "Textual: keys with commas between",
    "keys.yml",
    `quit: q,ctrl+c   # Leave the program
next: "tab, ctrl+,"
help: "?" # default: f1`,
    [
      'q = quit "Leave the program"',
      'C-c = quit "Leave the program"',
      "<tab> = next",
      "C-, = next",
      "? = help",
    ],
  ],
  [
    "Ace: keys for each platform",
    "commands.json",
    [
      { name: "save", bindKey: { win: "Ctrl-S", mac: "Command-S" } },
      { id: "find", key: "Ctrl+F", mac: "Cmd+G", title: "Find" },
    ],
    [
      "global (windows): C-s = save",
      "global (mac): s-s = save",
      'global (mac): s-g = find "Find"',
      'global (windows, linux): C-f = find "Find"',
    ],
  ],
  [
    "sections for platforms, and one about windows",
    "keys.json",
    { darwin: { quit: "Cmd+Q" }, win32: { quit: "Alt+F4" }, more: { windows: { split: "Ctrl+W" } } },
    ["global (mac): s-q = quit", "global (windows): M-<f4> = quit", "more.windows: C-w = split"],
  ],
  [
    "Telescope: Vim's letters for modes",
    "keys.json",
    { mappings: { i: { "<C-j>": "next" }, n: { gg: "top", "<CR>": "select" } } },
    ["i: C-j = next", "n: g g = top", "n: <return> = select"],
  ],
  [
    "groups, pairs and flags",
    "keys.json",
    [
      { name: "Editing", shortcuts: [{ key: "z", ctrlKey: true, shiftKey: false, description: "Undo" }] },
      { mode: "view", bindings: [["ctrl+r", "reload"]] },
    ],
    ['Editing: C-z = Undo "Undo"', "view: C-r = reload"],
  ],
  [
    "wiki-tui: a record's keys in pieces",
    "config.toml",
    `[bindings.page]
     top = { code = "l", modifiers = "CONTROL | SHIFT" }
     close = ["esc", { code = "w", modifiers = "NONE" }]`,
    ["page: C-S-l = top", "page: <escape> = close", "page: w = close"],
  ],
  [
    "an Electron menu",
    "menu.json",
    {
      menu: [
        {
          label: "File",
          submenu: [{ label: "Quit", role: "quit", accelerator: "Ctrl+Q" }, { type: "separator" }],
        },
      ],
    },
    ['menu.File: C-q = quit "Quit"'],
  ],
  [
    "Vim Vixen: keys to operations",
    "settings.json",
    { keymaps: { j: { type: "scroll", count: 1 }, gg: { type: "top" } } },
    ['j = scroll {"count":1}', "g g = top"],
  ],
  [
    "Brackets: a list of keys, some for one platform",
    "keyboard.json",
    {
      copy: ["Ctrl-C", { key: "Ctrl-Insert", platform: "win" }],
      undo: { shortcuts: [{ key: "Cmd-Z", platform: "mac" }] },
    },
    ["C-c = copy", "global (windows): C-<insert> = copy", "global (mac): s-z = undo"],
  ],
  [
    "Qt: a comma within a sequence",
    "keys.json",
    { comment: "Ctrl+K, Ctrl+C", uncomment: "Ctrl+K, Ctrl+U", redo: "Ctrl+Y, F4", down: "J|Down" },
    ["C-k C-c = comment", "C-k C-u = uncomment", "C-y = redo", "<f4> = redo", "j = down", "<down> = down"],
  ],
  [
    "a list of tables of one key, and a section that is not named for keys",
    "config.yml",
    "keys:\n- ctrl+s: save\n- CtrlQ: quit\n- f1: help\nmoving: { up: k, top: g }",
    ["C-s = save", "C-q = quit", "<f1> = help", "moving: k = up", "moving: g = top"],
  ],
  [
    "YAML's anchors",
    "keys.yaml",
    "base: &base\n  q: quit\nlist:\n  <<: *base\n  0: first",
    ["base: q = quit", "list: q = quit", "list: 0 = first"],
  ],
])("%s", async (_, path, content, expected) => {
  expect(await read(path, content)).toMatchObject({ format: "generic", bindings: expected, warnings: [] });
});

test("every command is known, with its title, though it has no key", async () => {
  const { commands } = await read("k.json", {
    keys: [
      { on: "q", run: "quit", desc: "Leave" },
      { on: "x", run: ["cut", "next"] },
      { run: "about", desc: "Who made it" },
    ],
    more_keys: { save: "ctrl+s", print: "", close: null },
  });
  expect(Object.fromEntries(commands)).toEqual({
    quit: { title: "Leave" },
    cut: {},
    next: {},
    "cut; next": {},
    about: { title: "Who made it" },
    save: {},
    print: {},
    close: {},
  });
});

test.each([
  [{ a: "Ctrl+S", b: "Q", c: "Alt+X" }, "pc", ["C-s", "q", "M-x"]],
  [{ a: "ctrl+s", b: "Q", c: "alt+X", d: "alt+y" }, "pc", ["C-s", "Q", "M-X", "M-y"]],
  [{ a: "<C-W>", b: "G", c: "g" }, "vim", ["C-w", "G", "g"]],
  [{ a: "C-x C-f", b: "M-x" }, "emacs", ["C-x C-f", "M-x"]],
])("the habits of %j give its notation, and what a capital means", async (keys, notation, expected) => {
  const file = await read(
    "k.json",
    Object.fromEntries(Object.entries(keys).map(([name, key]) => [`run_${name}`, key])),
  );
  expect(file.notation).toBe(notation);
  expect(file.bindings.map((line) => line.split(" = ")[0])).toEqual(expected);
});

test("an entry that cannot be read is a warning at its place", async () => {
  const { bindings, warnings } = await read("k.toml", 'save = "ctrl+s"\nquit = "q"\nopen = "ctrl+nope"');
  expect(bindings).toHaveLength(2);
  expect(warnings).toEqual(['3: Unknown key in "ctrl+nope"']);
});

test.each([
  [
    "package.json",
    '{"name": "app", "version": "1.0.0", "scripts": {"up": "docker"}}',
    "1:1: Found no key binding",
  ],
  ["k.toml", "", "1:1: Found no key binding"],
  ["k.toml", "[keys]\nq = ", "k.toml:2:"],
  ["k.yaml", "keys:\n  q: [a", "k.yaml:2:"],
  ["k.yaml", "a: &a\n  b: *a", "nested too deeply"],
  ["k.json#nope", '{"keys": {}}', 'no part "nope"; at its top it has keys'],
])("%s with %j is an error", async (path, text, message) => {
  await expect(read(path, text)).rejects.toThrow(message);
});

const seed = 20261220;
const slow = { timeout: 60_000 };

test("no binding is lost, whichever way a table runs", slow, async () => {
  const key = fc.constantFrom("a", "g", "g g", "G", "ctrl+x", "ctrl+x s", "f1", "alt+enter");
  const pairs = fc.uniqueArray(fc.tuple(key, fc.constantFrom("first", "second", "third")), {
    minLength: 1,
    selector: String,
  });
  const property = fc.asyncProperty(pairs, async (list) => {
    const byCommand = {};
    for (const [keys, command] of list) byCommand[command] = `${byCommand[command] ?? "f9"}, ${keys}`;
    const records = await read("k.json", { keys: list.map(([on, run]) => ({ on, run })) });
    expect(records.bindings).toHaveLength(list.length);
    const table = await read("k.json", { keys: byCommand });
    expect(table.bindings).toHaveLength(list.length + Object.keys(byCommand).length);
  });
  await fc.assert(property, { seed, numRuns: 100 });
});

test("any data gives a keymap or a located error", slow, async () => {
  const word = fc.constantFrom(
    ..."key keys command mac mode bindings g ctrl+x <C-a> up desc mods  selector context __proto__ contributes".split(
      " ",
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      word,
      fc.constantFrom(null, 1, true),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(word, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const property = fc.asyncProperty(
    value,
    fc.constantFrom("k.json", "k.yaml", "k.sublime-keymap"),
    async (data, file) => {
      const result = await readKeymap({ file, text: JSON.stringify(data) }).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(KeymapReadError);
      else expect(listed(result.keymap).length + result.diagnostics.length).toBeGreaterThan(0);
    },
  );
  await fc.assert(property, { seed, numRuns: 600 });
});

test.each([
  [
    "keys.json5",
    `{keys: {Home: {"<q>": 'Quit', /* a: 'b' */ '<g><g>': 'Say "it\\'s"',},}}`,
    ["Home: q = Quit", `Home: g g = Say "it's"`],
  ],
  [
    "menu.json",
    {
      bindings: [
        { key: "f", name: "File", bindings: [{ key: "s", command: "save" }] },
        { key: "q", command: "quit" },
      ],
    },
    ["f s = save", "q = quit"],
  ],
  [
    "vim.json",
    [
      { before: ["g", "h"], commands: ["hover"] },
      { before: ["<leader>", "w"], commands: ["save"] },
    ],
    ["g h = hover", "<leader> w = save"],
  ],
  ["verbs.json", [{ keys: ["ctrl-j", "alt-j"], internal: ":down" }], ["C-j = :down", "M-j = :down"]],
  ["shell.json", [{ modifier: "control", keycode: "char_r", action: "history" }], ["C-r = history"]],
])("the bindings of %s", async (name, content, bindings) => {
  expect(await read(name, content)).toMatchObject({ bindings, warnings: [] });
});
