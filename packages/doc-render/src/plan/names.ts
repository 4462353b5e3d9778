/** Leaves room for an extension within the 255 bytes that most disks allow. */
const MAX_BASE_NAME = 245;

function isAlphanumeric(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
}

function escapeCharacter(code: number): string {
  if (code === 32) return "-";
  return code > 0xffff ? `__${code.toString(16).padStart(6, "0")}` : `_${code.toString(16).padStart(4, "0")}`;
}

const ASCII_ESCAPES = Array.from({ length: 128 }, (_, code) => escapeCharacter(code));

/** Texinfo's expansion of a name to letters, digits, `-` and `_`. No two names have the same expansion. */
export function expandName(name: string): string {
  let expanded = "";
  let done = 0;
  for (let index = 0; index < name.length; index++) {
    const code = name.codePointAt(index) as number;
    if (isAlphanumeric(code)) continue;
    expanded += name.slice(done, index) + (ASCII_ESCAPES[code] ?? escapeCharacter(code));
    if (code > 0xffff) index++;
    done = index + 1;
  }
  return expanded + name.slice(done);
}

/** The fragment that leads to a node, anchor, float or section. */
export function idOf(name: string): string {
  const expanded = expandName(name);
  return /^[A-Za-z]/.test(expanded) ? expanded : `g_t${expanded}`;
}

/** The name, without extension, of the file for a node, anchor or float. */
export function baseNameOf(name: string): string {
  return name === "Top" ? "index" : expandName(name).slice(0, MAX_BASE_NAME);
}

const ASCII_FORMS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  Æ: "AE",
  œ: "oe",
  Œ: "OE",
  ø: "o",
  Ø: "O",
  ł: "l",
  Ł: "L",
  ð: "d",
  Ð: "D",
  þ: "th",
  Þ: "TH",
  ı: "i",
  ȷ: "j",
  "¿": "?",
  "¡": "!",
  "„": ",,",
  "‚": ",",
  "«": "<<",
  "»": ">>",
  "‹": "<",
  "›": ">",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "–": "-",
  "—": "--",
  "−": "-",
  "©": "(C)",
  "®": "(R)",
};

/** Spells Latin letters and punctuation in ASCII, as the ids of index entries do. Other scripts stay. */
export function toLatin(name: string): string {
  if (!/[^\0-\x7f]/.test(name)) return name;
  return name.replace(/[^\0-\x7f]/gu, (character) => {
    const bare = ASCII_FORMS[character] ?? character.normalize("NFKD").replace(/\p{M}/gu, "");
    return /^[ -~]*$/.test(bare) ? bare : character;
  });
}

/** Hands out names, adding `-1`, `-2` and so on to those that are taken. */
export class UniqueNames {
  /** The last suffix given to each name, so that a thousand equal names cost a thousand steps. */
  private readonly suffixes = new Map<string, number>();

  reserve(name: string): string {
    if (!this.suffixes.has(name)) this.suffixes.set(name, 0);
    return name;
  }

  take(name: string): string {
    let suffix = this.suffixes.get(name);
    if (suffix === undefined) {
      this.suffixes.set(name, 0);
      return name;
    }
    do suffix++;
    while (this.suffixes.has(`${name}-${suffix}`));
    this.suffixes.set(name, suffix);
    return this.reserve(`${name}-${suffix}`);
  }
}
