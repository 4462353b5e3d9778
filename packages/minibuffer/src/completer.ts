import { type CommandContext, type Commands, UserError } from "@keybook/commands";
import {
  allCompletions,
  type CompleteResult,
  type CompletionCycle,
  complete,
  completionBoundaries,
  cycleCompletions,
  testCompletion,
  tryCompletion,
} from "@keybook/completion";
import type { CompletingOptions } from "./completing.js";
import type { Behaviour, Prompt } from "./prompt.js";
import { plainBehaviour } from "./read.js";
import { newSelection } from "./selection.js";
import { type CandidateSource, newFeed } from "./source.js";
import { completeWord } from "./word.js";

const PAGE = 10;

/** The commands and the list of a prompt that completes. */
export function completer<Value>(
  prompt: Prompt,
  source: CandidateSource<Value>,
  options: CompletingOptions<Value>,
): Behaviour {
  const { loop } = prompt.minibuffer;
  const { requireMatch, live = false, autoHelp = true } = options;
  const feed = newFeed(prompt, source, options);
  const selection = newSelection(prompt, feed, options);
  const plain = plainBehaviour(prompt, () => [
    ...prompt.defaults,
    ...(options.future?.() ?? allCompletions("", feed.collection, options)),
  ]);
  const atPoint = (): CompletingOptions<Value> => ({ ...options, point: prompt.point });
  const isValid = (text: string): boolean => testCompletion(text, feed.collection, options);
  let cycle: (CompletionCycle & { readonly text: string; step: number }) | undefined;
  let toConfirm: string | undefined;

  /** Puts a completion in, and says whether the text is then a valid answer. */
  function apply(result: CompleteResult): boolean {
    if (result.type === "none") throw new UserError("No match");
    if (result.type === "sole") {
      prompt.edit(prompt.text);
      loop.message("Sole completion");
      return true;
    }
    const isStuck = result.text.toLowerCase() === prompt.text.toLowerCase();
    prompt.edit(result.text, result.point);
    const isExact = isValid(result.text);
    if (isStuck && isExact) loop.message("Complete, but not unique");
    if (isStuck && autoHelp) selection.show();
    else if (isStuck && !isExact) loop.message("Next character not unique");
    return isExact;
  }

  function completeOrCycle({ command }: CommandContext): void {
    if (loop.lastCommand !== command || !cycle) {
      const found = cycleCompletions(prompt.text, feed.collection, atPoint());
      cycle = found && found.candidates.length > 1 ? { ...found, text: prompt.text, step: 0 } : undefined;
    }
    if (!cycle) {
      apply(complete(prompt.text, feed.collection, atPoint()));
      return;
    }
    const { text, start, end, candidates } = cycle;
    const head = text.slice(0, start) + candidates[cycle.step++ % candidates.length];
    prompt.edit(head + text.slice(end), head.length);
  }

  /** Where case is ignored, the answer is spelt as the candidate is. */
  function respelt(text: string): string {
    if (!options.ignoreCase) return text;
    const result = tryCompletion(text, feed.collection, options);
    return result.type === "completed" && result.text.length === text.length ? result.text : text;
  }

  function exitAsTyped(): void {
    const { text } = prompt;
    const isAfterCompletion = /^minibuffer-complete(-word)?$/.test(loop.lastCommand ?? "");
    if (text === "" || !requireMatch) prompt.exit(text);
    else if (isValid(text)) prompt.exit(respelt(text));
    else if (requireMatch === true) {
      if (live) throw new UserError("No match");
      const result = complete(text, feed.collection, atPoint());
      // Only the field at point is the sole match, since the whole is not valid.
      if (apply(result.type === "sole" ? { type: "none" } : result)) prompt.exit(prompt.text);
    } else if (toConfirm === text && /exit/.test(loop.lastCommand ?? "")) prompt.exit(text);
    else if (requireMatch === "confirm" || isAfterCompletion) {
      toConfirm = text;
      loop.message("Confirm");
    } else prompt.exit(text);
  }

  /** Puts a candidate in, and says whether that opened a further field, as a directory does. */
  function insert(candidate: string): boolean {
    const { start, end, total } = selection.listing();
    const head = total > 0 ? prompt.text.slice(0, start) + candidate : candidate;
    const isOpen = head !== "" && completionBoundaries(head, feed.collection).start === head.length;
    prompt.edit(total > 0 ? head + prompt.text.slice(end) : head, head.length);
    return isOpen;
  }

  function choose(candidate: string): void {
    const isListed = selection.listing().rows.some(({ text }) => text === candidate);
    if (insert(candidate)) selection.show();
    else if (isListed) prompt.exit(prompt.text);
    // A macro is replaying a click, and the list is not what it was.
    else exitAsTyped();
  }

  function selected(): string | undefined {
    const { index } = selection;
    return index === undefined ? undefined : selection.listing().rows[index]?.text;
  }

  function exit(): void {
    const candidate = selected();
    if (candidate === undefined) exitAsTyped();
    else choose(candidate);
  }

  const needingCandidates: Record<string, (context: CommandContext) => unknown> = {
    "minibuffer-complete": completeOrCycle,
    "minibuffer-complete-word": () => apply(completeWord(prompt, feed.collection, options)),
    "minibuffer-complete-and-exit": exit,
    "minibuffer-completion-help"() {
      if (selection.listing().total === 0) throw new UserError("No match");
      selection.show();
    },
    "minibuffer-insert-completion"() {
      const candidate = selected();
      if (candidate === undefined) throw new UserError("No match");
      insert(candidate);
    },
    "minibuffer-next-completion": ({ count }) => selection.move(count),
    "minibuffer-previous-completion": ({ count }) => selection.move(-count),
    "minibuffer-next-page": ({ count }) => selection.move(count * PAGE),
    "minibuffer-previous-page": ({ count }) => selection.move(-count * PAGE),
    "exit-minibuffer": exit,
    // Where only a candidate will do, "No match" over a list of matches would be no help to someone who pressed
    // the key. A program that runs the command, as for piped answers, must never get a near match.
    "minibuffer-exit-as-typed": ({ keys }) =>
      (keys.length > 0 && live && requireMatch === true && !isValid(prompt.text) ? exit : exitAsTyped)(),
  };
  const waiting: Commands = Object.fromEntries(
    Object.entries(needingCandidates).map(([name, run]) => [
      name,
      (context: CommandContext) => feed.whenLoaded(context.signal, () => void run(context)),
    ]),
  );

  return {
    commands: {
      ...plain.commands,
      ...waiting,
      // A click is on the list that is on show, even if a newer one is on its way.
      "minibuffer-choose": ({ args, signal }: CommandContext) =>
        loop.getSnapshot().executingMacro
          ? feed.whenLoaded(signal, () => choose(String(args)))
          : choose(String(args)),
      "minibuffer-select": ({ args }: CommandContext) => selection.select(String(args)),
    },
    isListShown: () => selection.isShown,
    onEdit() {
      plain.onEdit?.();
      selection.reset();
      feed.refresh();
    },
    onExit: feed.close,
    view() {
      const completions = selection.isShown ? selection.listing() : undefined;
      const { index, fault } = selection;
      return { live, completions, selected: index, loading: feed.loading, ...(fault && { message: fault }) };
    },
  };
}
