import { fold } from "../shared/fold.js";

const PAUSE = 700;

export interface Typeahead {
  /** Whether a space now would be a part of the word being typed. */
  isTyping(event: KeyboardEvent): boolean;
  /** The index of the label to go to, or -1. */
  find(event: KeyboardEvent, labels: readonly string[], current: number): number;
}

/** Letters in quick succession make a word; one letter over and over goes round the labels that start with it. */
export function typeahead(): Typeahead {
  let word = "";
  let time = 0;
  const isTyping = ({ timeStamp }: KeyboardEvent): boolean => word !== "" && timeStamp - time < PAUSE;
  return {
    isTyping,
    find(event, labels, current) {
      if (!/^.$/u.test(event.key)) {
        word = "";
        return -1;
      }
      word = (isTyping(event) ? word : "") + fold(event.key);
      time = event.timeStamp;
      const isOneLetter = new Set(word).size === 1;
      const start = isOneLetter ? current + 1 : Math.max(current, 0);
      const wanted = isOneLetter ? fold(event.key) : word;
      const order = labels.map((_, offset) => (start + offset) % labels.length);
      return order.find((index) => fold(labels[index] ?? "").startsWith(wanted)) ?? -1;
    },
  };
}

/** Where a key leads among `count` things, going round the ends. `undefined` if it is no such key. */
export function stepTo(
  key: string,
  [back, on]: readonly string[],
  current: number,
  count: number,
): number | undefined {
  if (key === "Home" || key === "PageUp") return 0;
  if (key === "End" || key === "PageDown") return count - 1;
  if (key === on) return (current + 1) % count;
  return key === back ? (Math.max(current, 0) + count - 1) % count : undefined;
}

export const isChord = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");

export const isModifier = ({ key }: KeyboardEvent): boolean =>
  /^(Control|Shift|Alt|AltGraph|Meta)$/.test(key);
