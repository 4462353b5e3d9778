import { type CommandContext, UserError } from "@keybook/commands";
import { formatKeys, type Key, parseKeys } from "@keybook/core";
import { keymap } from "@keybook/keymap";
import { after, openPrompt } from "./prompt.js";
import { readValue } from "./read.js";
import type { Choice, Minibuffer } from "./types.js";

/** How a question can end without the user's answer. */
export interface QuestionOptions<Answer> {
  readonly signal?: AbortSignal | undefined;
  /** Gives `answer` after that many milliseconds. Default: it waits. */
  readonly timeout?: { readonly milliseconds: number; readonly answer: Answer } | undefined;
}

/** An answer and its keys, in any notation. The first is the one to show. */
export interface ChoiceDefinition<Answer> {
  readonly keys: readonly string[];
  readonly label: string;
  readonly answer: Answer;
}

/** Asks a question that one key answers. It may be asked from any prompt. */
export function readChoice<const Answer>(
  minibuffer: Minibuffer,
  prompt: string,
  definitions: readonly ChoiceDefinition<Answer>[],
  { signal, timeout }: QuestionOptions<NoInfer<Answer>> = {},
): Promise<Answer> {
  const { options } = minibuffer.loop;
  const map = keymap({ "<t>": "exit-minibuffer", "C-g": "abort-minibuffer", "<escape>": "abort-minibuffer" });
  const choices = definitions.map(({ keys, label }): Choice => {
    const [key] = parseKeys(keys[0] ?? "") as [Key];
    for (const each of keys) map.set(each, { command: "minibuffer-choose", args: key });
    return { key, label };
  });
  const answerTo = (key: string): ChoiceDefinition<Answer> | undefined =>
    definitions[choices.findIndex((choice) => choice.key === key)];
  const remind = (): never => {
    const list = choices.map(
      ({ key, label }) => `${formatKeys([key], options.notation, options)} (${label})`,
    );
    throw new UserError(`Please type ${list.join(", ")}`);
  };
  return openPrompt(
    minibuffer,
    prompt,
    { signal, history: false, recursive: true },
    {
      maps: [map],
      exclusive: true,
      parse: (key) => ((key === "" ? timeout : answerTo(key)) ?? remind()).answer,
      behaviour({ exit }) {
        const timer = timeout && after(timeout.milliseconds, () => exit(""));
        return {
          commands: {
            "minibuffer-choose": ({ args }: CommandContext) => exit(String(args)),
            "exit-minibuffer": remind,
            "insert-text": remind,
            "minibuffer-change": remind,
          },
          view: () => ({ choices }),
          onExit: () => clearTimeout(timer),
        };
      },
    },
  );
}

const YES = { keys: ["y", "Y", "SPC"], label: "Yes", answer: true } as const;
const NO = { keys: ["n", "N", "DEL", "<backspace>"], label: "No", answer: false } as const;

const withHint = (prompt: string, hint: string): string => `${prompt.trimEnd()} (${hint}) `;

/** Asks a question that `y` or `SPC` answers with `true`, and `n` or `DEL` with `false`. */
export const yOrN = (
  minibuffer: Minibuffer,
  prompt: string,
  options?: QuestionOptions<boolean>,
): Promise<boolean> => readChoice<boolean>(minibuffer, withHint(prompt, "y or n"), [YES, NO], options);

/** Asks a weightier question, whose answer must be typed in full. */
export function yesOrNo(
  minibuffer: Minibuffer,
  prompt: string,
  { signal }: Pick<QuestionOptions<boolean>, "signal"> = {},
): Promise<boolean> {
  function parse(text: string): boolean {
    if (!/^\s*(yes|no)\s*$/i.test(text)) throw new UserError("Please answer yes or no");
    return /y/i.test(text);
  }
  return readValue(minibuffer, withHint(prompt, "yes or no"), parse, {
    signal,
    history: false,
    recursive: true,
  });
}

/** What `mapYOrN` asks, and what it does. */
export interface MapQuestion<Item> extends Pick<QuestionOptions<never>, "signal"> {
  /** The question about an item; or `true` to act on it, or `false` to pass over it, without asking. */
  prompt(item: Item): string | boolean;
  act(item: Item): unknown;
  /** More answers. If `run` gives `true` the item counts as acted on; if not, the question is asked again. */
  readonly actions?: readonly {
    readonly keys: readonly string[];
    readonly label: string;
    run(item: Item): boolean | PromiseLike<boolean>;
  }[];
}

async function askEach<Item>(
  minibuffer: Minibuffer,
  items: Iterable<Item> | AsyncIterable<Item>,
  { prompt, act, actions = [], signal }: MapQuestion<Item>,
  quit: AbortSignal,
): Promise<number> {
  type Answer = boolean | "all" | "last" | "stop" | (typeof actions)[number];
  const definitions: ChoiceDefinition<Answer>[] = [
    YES,
    NO,
    { keys: ["!"], label: "All", answer: "all" },
    { keys: ["."], label: "Only this", answer: "last" },
    { keys: ["q", "RET", "<return>"], label: "Stop", answer: "stop" },
    ...actions.map((action) => ({ ...action, answer: action })),
  ];
  const hint = definitions.map(({ keys }) => keys[0]).join(", ");
  let isAll = false;
  let count = 0;
  for await (const item of items) {
    for (const each of [quit, signal]) each?.throwIfAborted();
    const question = prompt(item);
    let answer: Answer;
    do {
      if (typeof question === "boolean") answer = question;
      else
        answer = isAll || (await readChoice(minibuffer, withHint(question, hint), definitions, { signal }));
    } while (typeof answer === "object" && !(await answer.run(item)));
    if (answer === "stop") break;
    if (answer) count++;
    if (answer && typeof answer !== "object") await act(item);
    if (answer === "last") break;
    isAll ||= answer === "all";
  }
  return count;
}

/**
 * Asks about each item in turn, and gives the number acted on. Beside `y` and `n`, `!` is all the rest, `.` is
 * this one and no more, and `q` or `RET` is no more.
 */
export function mapYOrN<Item>(
  minibuffer: Minibuffer,
  items: Iterable<Item> | AsyncIterable<Item>,
  question: MapQuestion<Item>,
): Promise<number> {
  // As a command, so that answers typed during a slow action wait for their questions.
  return minibuffer.loop.callInteractively(({ signal }) =>
    askEach(minibuffer, items, question, signal),
  ) as Promise<number>;
}

/** For a loop's `onDisabled`: asks whether to run the command once, not at all, or to enable it. */
export async function confirmDisabled(
  minibuffer: Minibuffer,
  { loop, command, signal }: CommandContext,
): Promise<boolean> {
  const reason = loop.getCommand(command)?.disabled;
  const question = `${command} is disabled${typeof reason === "string" ? `: ${reason}` : ""}. Run it?`;
  const enable = { keys: ["!"], label: "Always", answer: "always" } as const;
  const answer = await readChoice<boolean | "always">(
    minibuffer,
    withHint(question, "y, n or !"),
    [YES, NO, enable],
    { signal },
  );
  if (answer === "always") loop.setDisabled(command, false);
  return answer !== false;
}
