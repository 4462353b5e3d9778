import { joinKey } from "@keybook/core";
import { type Definition, type Keymap, keymap, setRange } from "@keybook/keymap";

/** A minibuffer's own keymaps, to change as you like. */
export interface MinibufferMaps {
  /** Typing, moving and deleting. */
  readonly editing: Keymap;
  /** Exiting and history. It inherits from `editing`. */
  readonly plain: Keymap;
  /** It inherits from `plain`. */
  readonly completion: Keymap;
  /** For a prompt that takes only a candidate. It inherits from `completion`. */
  readonly mustMatch: Keymap;
  /** Put over one of the last two when a file name is read, so that `SPC` is a space. */
  readonly fileName: Keymap;
  /** Put over one of them in live mode. */
  readonly live: Keymap;
}

/** Makes a map from each command's keys, separated by commas. */
function mapOf(name: string, keysByCommand: Record<string, string>, parent?: Keymap): Keymap {
  const bindings = Object.entries(keysByCommand).flatMap(([command, keys]) =>
    keys.split(", ").map((sequence): [string, Definition] => [sequence, command]),
  );
  return keymap(Object.fromEntries(bindings), { name: `minibuffer-${name}`, parents: parent && [parent] });
}

const ENTER = "RET, <return>, <kp-enter>";

export function newMaps(isListShown: () => boolean): MinibufferMaps {
  const editing = mapOf("editing", {
    "self-insert-command": "S-SPC",
    "backward-char": "C-b, <left>",
    "forward-char": "C-f, <right>",
    "backward-word": "M-b, M-<left>, C-<left>",
    "forward-word": "M-f, M-<right>, C-<right>",
    "beginning-of-line": "C-a, <home>, s-<left>",
    "end-of-line": "C-e, <end>, s-<right>",
    "delete-backward-char": "DEL, <backspace>, S-<backspace>",
    "delete-char": "C-d, <delete>, <deletechar>",
    "backward-kill-word": "M-DEL, M-<backspace>, C-<backspace>, C-w",
    "kill-word": "M-d, M-<delete>, C-<delete>",
    "kill-line": "C-k",
    "backward-kill-line": "s-<backspace>",
    yank: "C-y",
    "transpose-chars": "C-t",
    "quoted-insert": "C-q",
    undo: "C-/, C-_, Mod-z",
  });
  setRange(editing, "SPC", "~", "self-insert-command");
  setRange(editing, [joinKey([], "\u00a0")], [joinKey([], "\u{10ffff}")], "self-insert-command");
  const plain = mapOf(
    "plain",
    {
      "exit-minibuffer": `${ENTER}, C-j`,
      "abort-minibuffer": "C-g, ESC ESC ESC",
      "previous-history-element": "M-p",
      "previous-line-or-history-element": "<up>, <prior>",
      "next-history-element": "M-n",
      "next-line-or-history-element": "<down>, <next>",
      "previous-matching-history-element": "M-r",
      "next-matching-history-element": "M-s",
      "previous-complete-history-element": "M-P",
      "next-complete-history-element": "M-N",
    },
    editing,
  );
  const completion = mapOf(
    "completion",
    {
      "minibuffer-complete": "TAB, <tab>",
      "minibuffer-complete-word": "SPC",
      "minibuffer-completion-help": "?",
      "minibuffer-next-completion": "M-<down>",
      "minibuffer-previous-completion": "M-<up>, <backtab>, S-<tab>",
    },
    plain,
  );
  completion.set("<down>", { command: "minibuffer-next-completion", when: isListShown });
  completion.set("<up>", { command: "minibuffer-previous-completion", when: isListShown });
  return {
    editing,
    plain,
    completion,
    mustMatch: mapOf("must-match", { "minibuffer-complete-and-exit": `${ENTER}, C-j` }, completion),
    fileName: mapOf("file-name", { "self-insert-command": "SPC" }),
    live: mapOf("live", {
      "self-insert-command": "SPC, ?",
      "minibuffer-insert-completion": "TAB, <tab>",
      "minibuffer-next-completion": "<down>, C-n",
      "minibuffer-previous-completion": "<up>, C-p",
      "minibuffer-next-page": "<next>",
      "minibuffer-previous-page": "<prior>",
      "minibuffer-exit-as-typed": "M-RET, M-<return>, C-j",
    }),
  };
}
