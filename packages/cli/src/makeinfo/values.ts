import { notAChoice } from "../args/suggest.js";
import { UsageError } from "../errors.js";

/** The value of `subject`, which must be a whole number of at least `least`. */
export function wholeNumber(subject: string, value: string, least = 1): number {
  if (/^\d{1,12}$/.test(value) && Number(value) >= least) return Number(value);
  throw new UsageError(`${subject} takes a number from ${least} up, not "${value}"`);
}

export function oneOf<Choice extends string>(
  subject: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw new UsageError(notAChoice(subject, value, choices));
  return choice;
}
