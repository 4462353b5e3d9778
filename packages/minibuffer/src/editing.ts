import { type CommandContext, type Commands, readQuotedChar, UserError } from "@keybook/commands";
import { keyCharacter } from "@keybook/core";
import { applyChange, type Change, type Line } from "./change.js";
import type { Prompt } from "./prompt.js";
import { afterCharacters, afterWords, oneLine } from "./text.js";

const MOST_REPEATS = 10_000;

type Motion = (text: string, point: number, count: number) => number;
type Run = (context: CommandContext) => void;

const toEdge: Motion = (text, _, count) => (count > 0 ? text.length : 0);

export interface Editor {
  readonly commands: Commands;
  /** Call it after each change of the text. */
  onEdit(): void;
}

/** Line editing. Moving or deleting past an end does nothing. */
export function lineEditor(prompt: Prompt): Editor {
  const { loop, session } = prompt.minibuffer;
  const line = (): Line => ({ text: prompt.text, point: prompt.point });
  const states = [line()];

  function replace(start: number, end: number, text: string): void {
    prompt.edit(prompt.text.slice(0, start) + text + prompt.text.slice(end), start + text.length);
  }

  function insert(text: string, count = 1): void {
    if (count < 0 || count > MOST_REPEATS) throw new UserError(`Cannot type that ${count} times`);
    replace(prompt.point, prompt.point, text.repeat(count));
  }

  const move =
    (motion: Motion, sign: number): Run =>
    ({ count }) =>
      prompt.edit(prompt.text, motion(prompt.text, prompt.point, sign * count));

  const remove =
    (motion: Motion, sign: number, kills?: boolean): Run =>
    ({ count }) => {
      const { text, point } = prompt;
      const other = motion(text, point, sign * count);
      const [start, end] = [Math.min(point, other), Math.max(point, other)];
      if (kills && start < end && !prompt.hidden) {
        const before = loop.lastCommand?.includes("kill-") ? session.killed : "";
        session.killed = other < point ? text.slice(start, end) + before : before + text.slice(start, end);
      }
      replace(start, end, "");
    };

  function transpose(): void {
    const { text, point } = prompt;
    const end = afterCharacters(text, point, 1);
    const middle = afterCharacters(text, end, -1);
    const start = afterCharacters(text, middle, -1);
    if (start < middle) replace(start, end, text.slice(middle, end) + text.slice(start, middle));
  }

  function undo(): void {
    const [previous] = states.length > 1 ? states.splice(-2) : [];
    if (previous) prompt.edit(previous.text, previous.point);
  }

  return {
    onEdit() {
      const typing = "self-insert-command";
      if (loop.thisCommand === typing && loop.lastCommand === typing && states.length > 1) states.pop();
      states.push(line());
    },
    commands: {
      "self-insert-command"({ keys, count }: CommandContext) {
        const key = keys.at(-1);
        insert(key === "S-SPC" ? " " : ((key && keyCharacter(key)) ?? ""), count);
      },
      "insert-text": ({ args }: CommandContext) => insert(oneLine(String(args))),
      "minibuffer-change"({ args }: CommandContext) {
        const { text, point } = applyChange(prompt, args as Change);
        prompt.edit(text, point);
      },
      "quoted-insert": async ({ count, signal }: CommandContext) =>
        insert(await readQuotedChar(loop, { signal }), count),
      "backward-char": move(afterCharacters, -1),
      "forward-char": move(afterCharacters, 1),
      "backward-word": move(afterWords, -1),
      "forward-word": move(afterWords, 1),
      "beginning-of-line": () => prompt.edit(prompt.text, 0),
      "end-of-line": () => prompt.edit(prompt.text),
      "delete-backward-char": remove(afterCharacters, -1),
      "delete-char": remove(afterCharacters, 1),
      "backward-kill-word": remove(afterWords, -1, true),
      "kill-word": remove(afterWords, 1, true),
      "kill-line": remove(toEdge, 1, true),
      "backward-kill-line": remove(toEdge, -1, true),
      yank: () => insert(session.killed),
      "transpose-chars": transpose,
      undo,
    },
  };
}
