/** Letters that Unicode does not take apart, as they are typed on a keyboard that lacks them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
  "’": "'",
};

/** Accents, and the vowel points of Hebrew and Arabic. The marks of other scripts tell words apart, and stay. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;

/** Text as searches compare it: in lower case, and with no accents. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(OPTIONAL_MARKS, "")
    .toLowerCase()
    .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter);
