import { joinKey, type Key, type Keys, type Modifier, splitKey } from "@keybook/core";

const ESC = "\x1b";

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  d: "\x7f",
  e: ESC,
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** What terminals send for named keys, after `ESC [` or `ESC O`. */
const SENT: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  Z: "backtab",
  "1~": "home",
  "2~": "insert",
  "3~": "delete",
  "4~": "end",
  "5~": "prior",
  "6~": "next",
  "7~": "home",
  "8~": "end",
  "200~": "paste",
};

/** In a terminal's `;5`, one less than the number has a bit for each of these. */
const MODIFIER_BITS: readonly Modifier[] = ["shift", "meta", "control"];

/** The characters that a quoted key sequence stands for. Meta is ESC, which is how it is typed. */
function charactersOf(written: string): string {
  const pattern = /((?:\\[CM]-)*)(?:\\([0-7]{1,3})|\\x([\da-f]{1,2})|\\(.)|(.))/gis;
  return written.replace(
    pattern,
    (_, prefix: string, octal?: string, hex?: string, escaped?: string, plain = "") => {
      const code = octal ? Number.parseInt(octal, 8) : hex ? Number.parseInt(hex, 16) : undefined;
      const base =
        code === undefined ? (escaped ? (ESCAPES[escaped] ?? escaped) : plain) : String.fromCharCode(code);
      const controlled = base === "?" ? "\x7f" : String.fromCharCode(base.charCodeAt(0) & 31);
      return (prefix.includes("M") ? ESC : "") + (prefix.includes("C") ? controlled : base);
    },
  );
}

/** The named key at the start of `text`, which follows an ESC. */
function namedKey(text: string): { key: Key; length: number } | undefined {
  const [whole, number = "", held, last = ""] = /^[[O](\d*)(?:;(\d+))?([A-Z~])/.exec(text) ?? [];
  const name = SENT[last === "~" ? number + last : last];
  if (!whole || !name) return undefined;
  const bits = Number(held ?? (last === "~" ? 1 : number || 1)) - 1;
  const modifiers = MODIFIER_BITS.filter((_, index) => bits & (1 << index));
  return { key: joinKey(modifiers, `<${name}>`), length: whole.length };
}

/** Reads what stands between the quotation marks in `"\C-x\e[A"`. */
export function readlineKeys(written: string): Keys {
  const text = charactersOf(written);
  const keys: Key[] = [];
  let isMeta = false;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const named = character === ESC ? namedKey(text.slice(index + 1)) : undefined;
    if (character === ESC && !named && !isMeta && index + 1 < text.length) {
      isMeta = true;
      continue;
    }
    const { modifiers, base } = splitKey(named?.key ?? joinKey([], character));
    keys.push(joinKey(isMeta ? [...modifiers, "meta"] : modifiers, base));
    index += named?.length ?? 0;
    isMeta = false;
  }
  return keys;
}
