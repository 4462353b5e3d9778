/** The keys of a site, by the heading and the title under which its help lists them. */
export const SITE_KEYS = {
  Find: {
    Search: ["/", "s", "Mod+K"],
    "Go to a node": ["g"],
    "Look in the index": ["i"],
    "Choose from the menu": ["m"],
    "Show these keys": ["?"],
    "Look up a key": ["k"],
  },
  Move: {
    "Next node": ["n"],
    "Previous node": ["p"],
    "Up a level": ["u"],
    "Top of the manual": ["t"],
    "Read on": ["]"],
    "Read back": ["["],
    "Last page visited": ["l"],
    "Return from the last page": ["r"],
  },
} as const;

export type SiteCommand = keyof typeof SITE_KEYS.Find | keyof typeof SITE_KEYS.Move;
