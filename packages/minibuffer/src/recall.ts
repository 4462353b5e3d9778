import { type CommandContext, type Commands, UserError } from "@keybook/commands";
import type { Prompt } from "./prompt.js";

/**
 * Commands that move through earlier answers. Position 0 is what was typed, 1 the newest answer, and -1 the
 * first of `future`.
 */
export function recallCommands(
  prompt: Prompt,
  future: () => readonly string[],
  askPattern: (label: string) => Promise<RegExp>,
): Commands {
  const { past, minibuffer } = prompt;
  let position = 0;
  let typed = "";
  /** Where point goes in each of a run of recalled answers. `undefined` is the end. */
  let goal: number | undefined;

  function goTo(next: number, point: number | undefined): void {
    if (position === 0) typed = prompt.text;
    const text = next === 0 ? typed : next > 0 ? past[next - 1] : future()[-next - 1];
    if (text === undefined) throw new UserError(next > 0 ? "No earlier answer" : "No later answer");
    position = next;
    prompt.edit(text, point);
  }

  const move = (sign: number) => (context: CommandContext) => {
    const { text, point } = prompt;
    const isInRun = /^(previous|next)-history-element$/.test(minibuffer.loop.lastCommand ?? "");
    const wanted = isInRun ? goal : point > 0 && point === text.length ? undefined : point;
    goTo(position + sign * context.count, wanted);
    goal = wanted;
  };

  /** Goes to the `count`th answer, back or forward, in which `find` gives a place for point. */
  function search(count: number, find: (answer: string) => number): void {
    const found = past
      .map((answer, index) => ({ at: index + 1, point: find(answer) }))
      .filter(({ at, point }) => point >= 0 && (count > 0 ? at > position : at < position))
      .at(count > 0 ? count - 1 : count);
    if (!found) throw new UserError(`No ${count > 0 ? "earlier" : "later"} answer matches`);
    goTo(found.at, found.point);
  }

  const matching = (sign: number) => async (context: CommandContext) => {
    const pattern = await askPattern(`${sign > 0 ? "Earlier" : "Later"} answer matching: `);
    search(sign * context.count, (answer) => answer.search(pattern));
  };

  const completing = (sign: number) => (context: CommandContext) => {
    const start = prompt.text.slice(0, prompt.point);
    search(sign * context.count, (answer) => (answer.startsWith(start) ? start.length : -1));
  };

  return {
    "previous-history-element": move(1),
    "next-history-element": move(-1),
    // These leave point at the end, as the arrows do in a shell.
    "previous-line-or-history-element": ({ count }: CommandContext) => goTo(position + count, undefined),
    "next-line-or-history-element": ({ count }: CommandContext) => goTo(position - count, undefined),
    "previous-matching-history-element": matching(1),
    "next-matching-history-element": matching(-1),
    "previous-complete-history-element": completing(1),
    "next-complete-history-element": completing(-1),
  };
}
