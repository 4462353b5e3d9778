import { commandLoop } from "@keybook/commands";
import { subscribers } from "@keybook/core/internal";
import { changeBetween } from "./change.js";
import { type History, historyList, storedHistory } from "./history.js";
import { newMaps } from "./maps.js";
import type { Prompt, Session } from "./prompt.js";
import type { Minibuffer, MinibufferOptions, PromptSnapshot } from "./types.js";

function isSame(first: PromptSnapshot, second: PromptSnapshot): boolean {
  return (Object.keys(first) as (keyof PromptSnapshot)[]).every((name) => first[name] === second[name]);
}

/** Makes a minibuffer, for readers such as `readString` and `completingRead` to open their prompts in. */
export function createMinibuffer(options: MinibufferOptions = {}): Minibuffer {
  const { loop = commandLoop(), storage } = options;
  const listeners = subscribers(tell);
  const histories = new Map<string, History>();
  const session: Session = {
    stack: [],
    opened: 0,
    killed: "",
    changed() {
      listeners.notify();
    },
  };
  let isTellingFault = false;

  /** A display that fails must not leave a prompt half open. It may fail again to show its own error. */
  function tell(listener: () => void): void {
    try {
      listener();
    } catch (error) {
      if (isTellingFault) return;
      isTellingFault = true;
      loop.reportError(error);
      isTellingFault = false;
    }
  }

  function openHistory(name: string): History {
    if (!storage) return historyList(options.history);
    let isOpening = true;
    const history = storedHistory(storage, `keybook.history.${name}`, {
      ...options.history,
      onError(error) {
        if (isOpening) session.fault = { type: "error", text: error.message };
        loop.reportError(error);
      },
    });
    isOpening = false;
    return history;
  }

  const current = (): Prompt | undefined => session.stack.at(-1);
  let snapshot: PromptSnapshot | undefined;

  function getSnapshot(): PromptSnapshot | undefined {
    const next = current()?.snapshot();
    if (!next || !snapshot || !isSame(next, snapshot)) snapshot = next;
    return snapshot;
  }

  /** By its text and not its place, so that a macro finds it again in another list. */
  function actOnRow(command: string, index: number): void {
    const { completions, choices } = getSnapshot() ?? {};
    const args = choices?.[index]?.key ?? completions?.rows[index]?.text;
    if (args !== undefined) loop.runAction({ command, args });
  }

  return {
    loop,
    options,
    session,
    maps: newMaps(() => !!current()?.isListShown()),
    getSnapshot,
    subscribe: listeners.subscribe,
    history(name) {
      const history = histories.get(name) ?? openHistory(name);
      histories.set(name, history);
      return history;
    },
    setText(text, point = text.length) {
      const prompt = current();
      if (!prompt) return;
      // While the loop is busy, the text that this change will meet is not known.
      const action = changeBetween(loop.getSnapshot().busy ? undefined : prompt, { text, point });
      if (action) loop.runAction(action);
    },
    select(index) {
      const { selected, choices } = getSnapshot() ?? {};
      if (index !== selected && !choices) actOnRow("minibuffer-select", index);
    },
    choose: (index) => actOnRow("minibuffer-choose", index),
    submit() {
      if (current()) loop.runAction({ command: "exit-minibuffer" });
    },
    cancel: () => current()?.abort(),
  };
}
