// The expected answers are model-labelled, from what the layouts' keys type.

export interface Layout {
  /** XKB's name, and after a colon its variant. */
  readonly name: string;
  /** What the three rows of letters type, from the left. `_` is a dead key, or one that types several letters. */
  readonly rows: readonly string[];
  /** A word to type with those keys, whose first letter begins no menu item of the page's. */
  readonly word: string;
  /** Text that needs Shift, AltGr or a dead key, with the presses that type it. */
  readonly hardText: readonly [text: string, presses: string];
  /** Shortcuts that are not letters, each with the press that its users would make, named by US labels. */
  readonly shortcuts: Readonly<Record<string, string>>;
}

const usMarks = {
  "?": "Shift+/",
  "[": "[",
  "Mod+/": "Ctrl+/",
  "Mod+,": "Ctrl+,",
  "Mod+Shift+[": "Ctrl+Shift+[",
};

/** All but G, which is a prefix, and those on the keys that some layouts give to marks or that are bound by position. */
export const LETTERS = [..."abcdefhijklmnoprstuvxy"];

export const layouts: readonly Layout[] = [
  {
    name: "us",
    rows: ["qwertyuiop[]", "asdfghjkl;'", "zxcvbnm,./"],
    word: "jazz",
    hardText: ["@?", "Shift+2 Shift+/"],
    shortcuts: { ...usMarks, "@": "Shift+2" },
  },
  {
    name: "us:dvorak",
    rows: ["',.pyfgcrl/=", "aoeuidhtns-", ";qjkxbmwvz"],
    word: "jazz",
    hardText: ["@?", "Shift+2 Shift+["],
    shortcuts: {
      "?": "Shift+[",
      "[": "-",
      "Mod+/": "Ctrl+[",
      "Mod+,": "Ctrl+w",
      "Mod+Shift+[": "Ctrl+Shift+-",
    },
  },
  {
    name: "de",
    rows: ["qwertzuiopü+", "asdfghjklöä", "yxcvbnm,.-"],
    word: "zurück",
    hardText: ["@é?", "AltGr+q = e Shift+-"],
    shortcuts: {
      "?": "Shift+-",
      "[": "AltGr+8",
      "@": "AltGr+q",
      "Mod+/": "Ctrl+Shift+7",
      "Mod+[": "Ctrl+AltGr+8",
    },
  },
  {
    name: "fr",
    rows: ["azertyuiop_$", "qsdfghjklmù", "wxcvbn,;:!"],
    word: "quiz",
    hardText: ["@ê?", "AltGr+0 [ e Shift+m"],
    shortcuts: { "?": "Shift+m", "[": "AltGr+5", "@": "AltGr+0", "Mod+/": "Ctrl+Shift+.", "Mod+,": "Ctrl+m" },
  },
  {
    name: "br",
    rows: ["qwertyuiop_[", "asdfghjklç_", "zxcvbnm,.;"],
    word: "juiz",
    hardText: ["ã?", "' a Shift+Ro"],
    shortcuts: {
      "?": "Shift+Ro",
      "[": "]",
      "Mod+/": "Ctrl+Ro",
      "Mod+,": "Ctrl+,",
    },
  },
  {
    name: "tr",
    rows: ["qwertyuıopğü", "asdfghjklşi", "zxcvbnmöç."],
    word: "ılık",
    hardText: ["@İ?", "AltGr+q Shift+' Shift+-"],
    shortcuts: { "?": "Shift+-", "[": "AltGr+8", "@": "AltGr+q", "Mod+I": "Ctrl+i", "Mod+,": "Ctrl+\\" },
  },
  {
    name: "ru",
    rows: ["йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю."],
    word: "поиск",
    hardText: ["Ж?", "Shift+; Shift+7"],
    shortcuts: { ...usMarks, "?": "Shift+7", "Mod+/": "Ctrl+Shift+\\", "Mod+[": "Ctrl+[" },
  },
  {
    name: "gr",
    rows: [";ςερτυθιοπ[]", "ασδφγηξκλ_'", "ζχψωβνμ,./"],
    word: "ζουμ",
    hardText: ["ά?", "; a Shift+/"],
    shortcuts: usMarks,
  },
  {
    name: "ara",
    rows: ["ضصثقفغعهخحجد", "شسيبلاتنمكط", "ئءؤر_ىةوزظ"],
    word: "بحث",
    hardText: ["أ؟", "Shift+h Shift+/"],
    shortcuts: { "?": "Shift+/", "[": "[", "Mod+/": "Ctrl+/", "Mod+,": "Ctrl+," },
  },
  {
    name: "il",
    rows: ["/'קראטוןםפ][", "שדגכעיחלךף,", "זסבהנמצתץ."],
    word: "שלום",
    hardText: ["@?", "Shift+2 Shift+/"],
    shortcuts: { "?": "Shift+/", "[": "]", "@": "Shift+2", "Mod+,": "Ctrl+'" },
  },
];
