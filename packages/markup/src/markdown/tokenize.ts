import type { Code, Construct, Effects, State, TokenizeContext } from "micromark-util-types";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    keyMarkup: "keyMarkup";
    keyMarkupLine: "keyMarkupLine";
    keyMarkupUnclosed: "keyMarkupUnclosed";
  }
}

export const AT = 64;
const OPEN = 123;
const CLOSE = 125;

export const COMMANDS: readonly string[] = ["kbd", "key", "keyfor", "keymap", "keytable"];

/** It also keeps parsing linear: at most this many attempts that fail can pass over any one character. */
export const MAX_BRACES = 12;

/** micromark gives line endings as the codes below -2, and the end of the text as `null`. */
export function isLineEnding(code: Code): boolean {
  return code !== null && code < -2;
}

/** An `@` straight after a letter or digit belongs to an e-mail address. */
export function mayPrecedeMarkup(code: Code): boolean {
  return code === null || code < 0 || !/[A-Za-z0-9]/.test(String.fromCharCode(code));
}

function tokenizeMarkup(effects: Effects, ok: State, nok: State, isOneLine: boolean): State {
  let name = "";
  let depth = 0;
  let isEscaped = false;
  return start;

  function start(code: Code): State {
    effects.enter("keyMarkup");
    effects.enter("keyMarkupLine");
    effects.consume(code);
    return inName;
  }

  function inName(code: Code): State | undefined {
    if (code === OPEN && COMMANDS.includes(name)) return inBraces(code);
    name += String.fromCharCode(code ?? 0);
    if (!COMMANDS.some((command) => command.startsWith(name))) return nok(code);
    effects.consume(code);
    return inName;
  }

  function inBraces(code: Code): State | undefined {
    if (code === null || (isOneLine && isLineEnding(code))) return nok(code);
    if (isLineEnding(code)) {
      effects.exit("keyMarkupLine");
      return lineStart(code);
    }
    if (code === OPEN && !isEscaped && ++depth > MAX_BRACES) return nok(code);
    if (code === CLOSE && !isEscaped) depth--;
    isEscaped = code === AT && !isEscaped;
    effects.consume(code);
    if (depth > 0) return inBraces;
    effects.exit("keyMarkupLine");
    effects.exit("keyMarkup");
    return ok;
  }

  function lineStart(code: Code): State | undefined {
    if (code === null) return nok(code);
    if (!isLineEnding(code)) {
      effects.enter("keyMarkupLine");
      return inBraces(code);
    }
    isEscaped = false;
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return lineStart;
  }
}

/** `@kbd{…}` and its relatives, in running text. */
export const KEY_MARKUP: Construct = {
  name: "keyMarkup",
  previous: mayPrecedeMarkup,
  tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    return mayPrecedeMarkup(this.previous) ? tokenizeMarkup(effects, ok, nok, false) : nok;
  },
};

/** The start of markup that `KEY_MARKUP` did not take. It stays text, and is marked only to be reported. */
export const UNCLOSED_MARKUP: Construct = {
  name: "keyMarkupUnclosed",
  previous: mayPrecedeMarkup,
  tokenize(effects, ok, nok) {
    let read = "";
    const next: State = (code) => {
      read += String.fromCharCode(code ?? 0);
      if (!COMMANDS.some((command) => `@${command}{`.startsWith(read))) return nok(code);
      if (code === AT) effects.enter("keyMarkupUnclosed");
      effects.consume(code);
      if (code !== OPEN) return next;
      effects.exit("keyMarkupUnclosed");
      return ok;
    };
    return mayPrecedeMarkup(this.previous) ? next : nok;
  },
};

/** Looks ahead for markup that closes on this line, and tells at which offset it ends. */
export function markupOnLine(found: (end: number) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const done: State = (code) => {
        found(this.now().offset);
        return ok(code);
      };
      return tokenizeMarkup(effects, done, nok, true);
    },
  };
}
