import type { CommandContext } from "@keybook/commands";
import { keymap } from "@keybook/keymap";
import { type Behaviour, openPrompt, type Prompt } from "./prompt.js";
import { plainBehaviour } from "./read.js";
import type { Minibuffer, PromptOptions, PromptSnapshot } from "./types.js";

const PAGE = 10;

/** A list that searches, selects and changes pages by itself. Rows are named by their `text`. */
export interface OwnList {
  subscribe(listener: () => void): () => void;
  view(): Pick<PromptSnapshot, "text" | "completions" | "selected" | "loading">;
  setText(text: string): void;
  move(by: number): void;
  select(row: string): void;
  back(): void;
  /** Takes a row, or the selected one. If that is the end, it calls `exit` with what the history should keep. */
  choose(row: string | undefined, exit: (answer: string) => void): unknown;
}

function listBehaviour(prompt: Prompt, list: OwnList): Behaviour {
  const plain = plainBehaviour(prompt);
  const choose = (): unknown => list.choose(undefined, prompt.exit);
  const step =
    (size: number) =>
    ({ count }: CommandContext): void =>
      list.move(count * size);
  return {
    commands: {
      ...plain.commands,
      "exit-minibuffer": choose,
      "minibuffer-exit-as-typed": choose,
      "minibuffer-choose": ({ args }: CommandContext) => list.choose(String(args), prompt.exit),
      "minibuffer-select": ({ args }: CommandContext) => list.select(String(args)),
      "minibuffer-next-completion": step(1),
      "minibuffer-previous-completion": step(-1),
      "minibuffer-next-page": step(PAGE),
      "minibuffer-previous-page": step(-PAGE),
      "minibuffer-back": list.back,
      "minibuffer-insert-completion"() {
        const { completions, selected = 0 } = list.view();
        prompt.edit(completions?.rows[selected]?.label ?? prompt.text);
      },
    },
    isListShown: () => true,
    view: () => ({ ...list.view(), live: true }),
    onEdit() {
      plain.onEdit?.();
      list.setText(prompt.text);
    },
    // The list clears the text when it changes pages.
    onExit: list.subscribe(() => {
      const { text } = list.view();
      prompt.edit(text, text === prompt.text ? prompt.point : text.length);
    }),
  };
}

/** Opens a live prompt over a list that does not come from completion, such as a palette's. */
export function readListed(
  minibuffer: Minibuffer,
  prompt: string,
  options: PromptOptions,
  list: OwnList,
): Promise<string> {
  const { live, plain } = minibuffer.maps;
  const own = keymap({
    "C-j": minibuffer.loop.options.escapeAsMeta ? "exit-minibuffer" : "minibuffer-next-completion",
    "M-<down>": "minibuffer-next-completion",
    "M-<up>": "minibuffer-previous-completion",
    "S-<tab>": "minibuffer-previous-completion",
  });
  return openPrompt(minibuffer, prompt, options, {
    maps: [own, live, plain],
    parse: String,
    behaviour: (opened) => listBehaviour(opened, list),
  });
}
