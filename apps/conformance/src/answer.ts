/** A question's id is its suite's name and a number; its `op` says what is asked. */
export interface Question {
  readonly id: string;
  readonly op: string;
}

/** What a module in `suites/` exports. Each operation declares the fields of its own questions. */
export interface Suite {
  readonly operations: Readonly<Record<string, (question: never) => unknown>>;
  /** The library's documented errors, which are answered `"error"`. Any other is a crash. */
  readonly errors?: readonly (abstract new (
    ...args: never[]
  ) => Error)[];
}

const suiteOfOperation: Readonly<Record<string, string>> = {
  kbd: "keys",
  "read-kbd-macro": "keys",
  "key-valid": "keys",
  "text-char": "keys",
  event: "keys",
  "event-convert": "keys",
  notation: "keys",
  keymap: "keymaps",
  loop: "loop",
  table: "completion",
  "style-all": "completion",
  "style-try": "completion",
  minibuffer: "minibuffer",
  expand: "files",
  substitute: "files",
  split: "files",
  relative: "files",
  modes: "files",
  markup: "markup",
  browser: "browser",
  terminal: "terminal",
};

export async function answer(question: Question): Promise<unknown> {
  const name = suiteOfOperation[question.op];
  const suite: Suite | undefined = name ? await import(`./suites/${name}.js`) : undefined;
  const operation = suite?.operations[question.op];
  if (!operation) throw new Error(`${question.id}: unknown op ${JSON.stringify(question.op)}`);
  try {
    return await operation(question as never);
  } catch (error) {
    if (suite.errors?.some((type) => error instanceof type)) return "error";
    throw error;
  }
}
