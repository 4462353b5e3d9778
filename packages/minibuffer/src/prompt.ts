import { type Commands, type Message, UserError } from "@keybook/commands";
import type { Keymap } from "@keybook/keymap";
import type { Minibuffer, PromptOptions, PromptSnapshot } from "./types.js";

/** What a minibuffer's prompts share. */
export interface Session {
  readonly stack: Prompt[];
  opened: number;
  /** What was killed last. */
  killed: string;
  /** Why a history could not be read, until the prompt that asked for it is open to say so. */
  fault?: Message | undefined;
  changed(): void;
}

/** An open prompt, as its commands see it. */
export interface Prompt {
  readonly minibuffer: Minibuffer;
  readonly hidden: boolean;
  readonly defaults: readonly string[];
  /** The history as it was when the prompt opened. */
  readonly past: readonly string[];
  readonly text: string;
  readonly point: number;
  /** Changes the text and point (default: its end). */
  edit(text: string, point?: number): void;
  /** Answers with `text`, or the default if that is empty. If the reader refuses it, this throws. */
  exit(text: string): void;
  abort(): void;
  snapshot(): PromptSnapshot;
  isListShown(): boolean;
}

/** What makes one kind of prompt. */
export interface Behaviour {
  readonly commands: Commands;
  view?(): Partial<PromptSnapshot>;
  isListShown?(): boolean;
  onEdit?(): void;
  onExit?(): void;
}

export interface PromptKind<Value> {
  readonly maps: readonly Keymap[];
  readonly hidden?: boolean;
  readonly exclusive?: boolean;
  /** It throws to refuse the text, and the prompt then stays open. */
  parse(text: string): Value;
  behaviour(prompt: Prompt): Behaviour;
}

export const clamp = (value: number, most: number): number =>
  Math.max(0, Math.min(Math.trunc(value) || 0, most));

/** Starts a timer, unless the wait is for ever. Hosts would take one too long for 32 bits to be no wait. */
export const after = (milliseconds: number, callback: () => void): unknown =>
  milliseconds < 2 ** 31 ? setTimeout(callback, milliseconds) : undefined;

/** Opens a prompt at once, and gives its answer. */
export async function openPrompt<Value>(
  minibuffer: Minibuffer,
  label: string,
  options: PromptOptions,
  kind: PromptKind<Value>,
): Promise<Value> {
  const { loop, session } = minibuffer;
  const { stack, changed } = session;
  if (stack.length > 0 && !(options.recursive ?? minibuffer.options.recursive)) {
    throw new UserError("A prompt is already open");
  }
  const { history: named = "minibuffer", initial = "", signal } = options;
  const history = typeof named === "string" ? minibuffer.history(named) : named || undefined;
  const defaults = [options.defaults ?? []].flat();
  const hidden = !!kind.hidden;
  const id = ++session.opened;
  let text = initial;
  let point = clamp(options.point ?? text.length, text.length);
  let message: Message | undefined;
  let timer: unknown;

  function onMessage(next: Message | undefined): void {
    if (next === message) return;
    clearTimeout(timer);
    message = next;
    const { messageTimeout = 2000 } = minibuffer.options;
    if (next) timer = after(messageTimeout, () => onMessage(undefined));
    changed();
  }

  const prompt: Prompt = {
    minibuffer,
    hidden,
    defaults,
    past: history?.items ?? [],
    get text() {
      return text;
    },
    get point() {
      return point;
    },
    edit(next, nextPoint = next.length) {
      const isNew = next !== text;
      [text, point] = [next, clamp(nextPoint, next.length)];
      if (isNew) behaviour.onEdit?.();
      changed();
    },
    exit(typed) {
      if (!stack.includes(prompt)) return;
      const answer = typed || (defaults[0] ?? "");
      const value = kind.parse(answer);
      // In this order, a failure to save the answer is shown where it will still be seen.
      edit.exit(value);
      history?.add(answer);
    },
    abort: () => edit.abort(),
    isListShown: () => !!behaviour.isListShown?.(),
    snapshot: () => ({
      id,
      depth: stack.indexOf(prompt) + 1,
      prompt: label,
      text,
      point,
      hidden,
      defaultValue: hidden ? undefined : defaults[0],
      message,
      live: false,
      completions: undefined,
      selected: undefined,
      loading: false,
      choices: undefined,
      ...behaviour.view?.(),
    }),
  };

  signal?.throwIfAborted();
  const behaviour = kind.behaviour(prompt);
  stack.push(prompt);
  const edit = loop.recursiveEdit<Value>({
    maps: options.map ? [options.map, ...kind.maps] : kind.maps,
    commands: { "abort-minibuffer": prompt.abort, ...behaviour.commands, ...options.commands },
    exclusive: kind.exclusive || hidden,
    secret: hidden,
    signal,
    onMessage,
    onExit() {
      clearTimeout(timer);
      stack.splice(stack.indexOf(prompt), 1);
      behaviour.onExit?.();
      changed();
    },
  });
  if (stack.includes(prompt)) onMessage(session.fault);
  session.fault = undefined;
  changed();
  return edit.result;
}
