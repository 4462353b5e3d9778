import { formatKeys } from "@keybook/core";
import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import { cellsOf } from "../draw/cells.js";
import { TerminalError } from "../error.js";
import { inputOf } from "../session/streams.js";
import type { AskOptions } from "./cancel.js";
import { readLine } from "./lines.js";

const visible = (text: string): string =>
  text
    .split("\n")
    .map((line) => cellsOf(line).reduce((all, cell) => all + cell.text, ""))
    .join("\n");

function enter(minibuffer: Minibuffer, { choices, live, completions }: PromptSnapshot, line: string): void {
  const choice = choices?.findIndex(
    ({ key, label }) => line === formatKeys([key]) || line.toLowerCase() === label.toLowerCase(),
  );
  if (line && !choices) minibuffer.setText(line);
  if (choice !== undefined && choice >= 0) minibuffer.choose(choice);
  // With nobody to see the selection, a near match must not be taken.
  else if (live && completions) minibuffer.loop.runAction({ command: "minibuffer-exit-as-typed" });
  else minibuffer.submit();
}

/** Answers a minibuffer's prompts with lines of input, until `result` settles. */
export async function answerPlainly(
  minibuffer: Minibuffer,
  result: Promise<unknown>,
  options: AskOptions,
): Promise<void> {
  const input = inputOf(options);
  const write = (text: string): unknown => (options.output ?? process.stderr).write(visible(text));
  let last: PromptSnapshot | undefined;
  let line: string | undefined;
  for (;;) {
    await Promise.race([result, minibuffer.loop.idle()]);
    const prompt = minibuffer.getSnapshot();
    if (!prompt) return;
    const question = JSON.stringify(prompt.prompt.trim());
    const fail = (why: string): never => {
      throw new TerminalError(`Cannot ask ${question}: there is no interactive terminal, and ${why}`);
    };
    if (last && (prompt.id === last.id || prompt.message?.type === "error")) {
      const reason = prompt.message?.text ?? "No match";
      if (line === undefined) fail("the input has ended");
      // A pipe's next line is meant for the next question.
      if (!input.isTTY) fail(`${prompt.hidden ? "the answer" : JSON.stringify(line)} was refused: ${reason}`);
      write(`${reason}\n`);
    }
    if (prompt.hidden && input.isTTY) fail("a password would be seen");
    write(prompt.prompt + (prompt.defaultValue ? `(${prompt.defaultValue}) ` : ""));
    line = await readLine(input, options.signal);
    if (!input.isTTY) write(`${prompt.hidden ? "" : line || (prompt.defaultValue ?? "")}\n`);
    if (line === undefined && prompt.defaultValue === undefined) fail("the input has ended");
    last = prompt;
    enter(minibuffer, prompt, line ?? "");
  }
}
