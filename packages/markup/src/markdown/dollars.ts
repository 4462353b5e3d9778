import type { Code, Construct, Extension, State } from "micromark-util-types";

const DOLLAR = 36;

function isSpace(code: Code): boolean {
  return code === null || code < 0 || code === 32;
}

/** Matches `$$`, or a `$` whose next `$` closes a formula: no space inside either, and no digit after. */
const FORMULA: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const closed: State = (code) => (code !== null && code >= 48 && code <= 57 ? nok(code) : ok(code));
    const inside: State = (code) => {
      if (code === null || (code === DOLLAR && isSpace(this.previous))) return nok(code);
      effects.consume(code);
      return code === DOLLAR ? closed : inside;
    };
    const opened: State = (code) => (code === DOLLAR ? ok(code) : isSpace(code) ? nok(code) : inside(code));
    return (code) => {
      effects.enter("data");
      effects.consume(code);
      return opened;
    };
  },
};

/** Keeps prices and shell variables, as in `$5 or $10`, from being read as mathematics. */
export const PLAIN_DOLLARS: Extension = {
  text: {
    [DOLLAR]: {
      name: "plainDollar",
      // A run of dollars is judged at its first, here as in the mathematics extension.
      previous: (code) => code !== DOLLAR,
      tokenize: (effects, ok, nok) =>
        effects.check(FORMULA, nok, (code) => {
          effects.enter("data");
          effects.consume(code);
          effects.exit("data");
          return ok;
        }),
    },
  },
};
