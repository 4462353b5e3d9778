import { UserError } from "@keybook/commands";
import type { Minibuffer } from "@keybook/minibuffer";
import { ACCENT, type Line } from "../draw/style.js";
import { askWith } from "./ask.js";
import type { AskOptions } from "./cancel.js";

/** A message, or `false`, refuses an answer. */
type Verdict = string | boolean | undefined;

export interface QuestionOptions<Value> extends AskOptions {
  /** The answer if nothing is typed. */
  readonly default?: Value;
  /** Refuses an answer by giving a message, or `false`. The question is then asked again. */
  readonly validate?: (value: Value) => Verdict | PromiseLike<Verdict>;
}

interface Question<Value> {
  /** `refused` is the last answer, for the user to correct. */
  read(minibuffer: Minibuffer, prompt: string, refused?: Value): Promise<Value>;
  show(value: Value): string;
}

/** Asks until the answer is valid, and leaves the question and the answer on the terminal. */
export function askQuestion<Value>(
  message: string,
  options: QuestionOptions<Value>,
  question: Question<Value>,
): Promise<Value> {
  const prompt = `${message.trimEnd()} `;
  let isOver = false;

  async function read(minibuffer: Minibuffer): Promise<Value> {
    let value = await question.read(minibuffer, prompt);
    for (;;) {
      const verdict = await options.validate?.(value);
      if (isOver || (verdict !== false && typeof verdict !== "string")) return value;
      const again = question.read(minibuffer, prompt, value);
      minibuffer.loop.reportError(new UserError(verdict || "That is not a valid answer"));
      value = await again;
    }
  }

  const summary = (answer?: { readonly value: Value }): Line => [
    answer ? { text: "✔ ", color: "green" } : { text: "✖ ", color: "red" },
    { text: prompt.replaceAll("\n", " "), bold: true },
    { text: answer ? question.show(answer.value) : "", color: ACCENT },
  ];
  return askWith(read, options, summary).finally(() => {
    isOver = true;
  });
}
