import { UserError } from "@keybook/commands";
import { createFiles } from "@keybook/files";
import { nodeFileSystem } from "@keybook/files/node";
import {
  completingRead,
  type History,
  readDirectoryName,
  readFileName,
  readNumber,
  readPassword,
  readString,
  readValue,
} from "@keybook/minibuffer";
import { whyNoTerminal } from "../session/streams.js";
import { mask } from "../widgets/field.js";
import { askQuestion, type QuestionOptions } from "./question.js";

export interface TextOptions extends QuestionOptions<string> {
  /** Text to start with. */
  readonly initial?: string;
  /** Earlier answers, for Up and Down. Default: none. */
  readonly history?: History;
}

/** Asks for a line of text. Like all the questions, it is cancelled, and does without a terminal, as `ask` does. */
export const askText = (message: string, options: TextOptions = {}): Promise<string> =>
  askQuestion(message, options, {
    read: (minibuffer, prompt, initial = options.initial) =>
      readString(minibuffer, prompt, { initial, defaults: options.default, history: options.history }),
    show: String,
  });

/** Asks for text that is never shown. `confirm` is a second question, at which the same must be typed. */
export const askPassword = (
  message: string,
  options: QuestionOptions<string> & { readonly confirm?: string } = {},
): Promise<string> =>
  askQuestion(message, options, {
    read: (minibuffer, prompt) =>
      readPassword(minibuffer, prompt, {
        defaults: options.default,
        confirm: options.confirm && `${options.confirm.trimEnd()} `,
      }),
    show: () => mask("password"),
  });

/** Asks for a finite number. */
export const askNumber = (message: string, options: QuestionOptions<number> = {}): Promise<number> =>
  askQuestion(message, options, {
    read: (minibuffer, prompt, refused) =>
      readNumber(minibuffer, prompt, { initial: refused?.toString(), defaults: options.default }),
    show: String,
  });

function parseYes(text: string): boolean {
  if (!/^\s*(y|yes|n|no)\s*$/i.test(text)) throw new UserError("Please answer y or n");
  return /y/i.test(text);
}

/** Asks for `y` or `n`, and then `RET`. With no `default`, one of them must be typed. */
export function askConfirm(message: string, options: QuestionOptions<boolean> = {}): Promise<boolean> {
  const show = (value: boolean): string => (value ? "yes" : "no");
  const defaults = options.default === undefined ? undefined : show(options.default);
  return askQuestion(message, options, {
    read: (minibuffer, prompt) => readValue(minibuffer, `${prompt}(y/n) `, parseYes, { defaults }),
    show,
  });
}

/** One of the answers to `askChoice`. */
export interface LabelledChoice<Value> {
  readonly label: string;
  readonly value: Value;
  /** Shown beside the label. */
  readonly hint?: string;
}

/**
 * Asks for one of a list, which narrows by fuzzy matching as the user types. A string is its own value.
 * It rejects with a `RangeError` if there are no choices, or two have one label.
 */
export async function askChoice<const Value = string>(
  message: string,
  choices: readonly ((Value & string) | LabelledChoice<Value>)[],
  options: QuestionOptions<NoInfer<Value>> = {},
): Promise<Value> {
  const byLabel = new Map<string, LabelledChoice<Value>>();
  for (const choice of choices) {
    const entry = typeof choice === "string" ? { label: choice, value: choice } : choice;
    if (byLabel.has(entry.label))
      throw new RangeError(`Two choices are labelled ${JSON.stringify(entry.label)}`);
    byLabel.set(entry.label, entry);
  }
  if (!byLabel.size) throw new RangeError(`There is nothing to choose from for ${JSON.stringify(message)}`);
  const labelOf = (wanted: unknown) => [...byLabel.values()].find(({ value }) => value === wanted)?.label;
  const isPlain = !!whyNoTerminal(options);
  return askQuestion<Value>(message, options, {
    async read(minibuffer, prompt) {
      const listed = isPlain && byLabel.size <= 12 ? `${prompt}[${[...byLabel.keys()].join(", ")}] ` : prompt;
      for (let isRetry = false; ; isRetry = true) {
        const label = completingRead(minibuffer, listed, byLabel, {
          live: true,
          requireMatch: true,
          history: false,
          defaults: "default" in options ? labelOf(options.default) : undefined,
          properties: { annotation: (each) => byLabel.get(each)?.hint },
        });
        if (isRetry) minibuffer.loop.reportError(new UserError("Please choose one"));
        const chosen = byLabel.get(await label);
        if (chosen) return chosen.value;
      }
    },
    show: (value) => labelOf(value) ?? "",
  });
}

export interface FileQuestionOptions extends QuestionOptions<string> {
  /** Where to start. Default: the current directory. */
  readonly directory?: string;
  /** Whether the answer must exist. Default: `false`. */
  readonly mustExist?: boolean;
  /** Whether to complete only directories. Default: `false`. */
  readonly onlyDirectories?: boolean;
}

/** Asks for a file name, which `TAB` completes, and gives it absolute. `~` and `$VAR` are expanded. */
export function askFile(message: string, options: FileQuestionOptions = {}): Promise<string> {
  const files = createFiles(nodeFileSystem(), { directory: options.directory });
  const read = options.onlyDirectories ? readDirectoryName : readFileName;
  return askQuestion(message, options, {
    read: (minibuffer, prompt) =>
      read(minibuffer, prompt, files, { defaults: options.default, requireMatch: options.mustExist }),
    show: files.abbreviate,
  });
}
