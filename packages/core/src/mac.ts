/** The Mac's glyphs, which are read when no notation is named. */
export const macDialect = {
  modifiers: { alt: "⎇", hyper: "✦", control: "⌃", meta: "⌥", shift: "⇧", super: "⌘" },
  keys: {
    "<return>": "↩",
    "<tab>": "⇥",
    "<escape>": "⎋",
    "<backspace>": "⌫",
    "<delete>": "⌦",
    "<home>": "↖",
    "<end>": "↘",
    "<prior>": "⇞",
    "<next>": "⇟",
    "<left>": "←",
    "<right>": "→",
    "<up>": "↑",
    "<down>": "↓",
  },
} as const;
