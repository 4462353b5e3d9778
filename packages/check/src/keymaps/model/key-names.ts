import { type Modifier, splitKey, tryParseKeys } from "@keybook/core";

/** Turns a table of meanings, each with its names, into one of names. */
const byName = <Meaning extends string>(
  table: Readonly<Record<Meaning, string>>,
): ReadonlyMap<string, Meaning> =>
  new Map(
    (Object.keys(table) as Meaning[]).flatMap((meaning) =>
      table[meaning].split(" ").map((name) => [name, meaning]),
    ),
  );

/** What programs call the modifiers. `meta` is Alt here; written with a plus, it is Cmd. */
export const MODIFIERS: ReadonlyMap<string, Modifier> = byName<Exclude<Modifier, "alt">>({
  control: "ctrl control ctl c macctrl rawctrl",
  meta: "alt opt option meta m a",
  shift: "shift s",
  super: "cmd command super win windows logo gui d",
  hyper: "hyper",
  mod: "mod $mod cmdorctrl commandorcontrol cmdorcontrol commandorctrl ctrlorcmd ctrlcmd primary secondary accel",
});

/** Names that core does not know, in small letters and without `_`. Punctuation is as on a US keyboard. */
const NAMES = byName({
  ",": "comma",
  ".": "period dot fullstop",
  "/": "slash forwardslash",
  "\\": "backslash bslash",
  ";": "semicolon",
  ":": "colon",
  "'": "quote apostrophe singlequote",
  '"': "doublequote dquote quotedbl",
  "`": "backquote backtick grave graveaccent",
  "=": "equal equals",
  "-": "dash hyphen",
  _: "underscore",
  "[": "bracketleft leftbracket lbracket openbracket leftsquarebracket",
  "]": "bracketright rightbracket rbracket closebracket rightsquarebracket",
  "{": "braceleft leftbrace leftcurlybracket",
  "}": "braceright rightbrace rightcurlybracket",
  "(": "parenleft leftparen",
  ")": "parenright rightparen",
  "<": "lt less lessthan",
  ">": "gt greater greaterthan",
  "|": "bar pipe",
  "?": "question questionmark",
  "!": "exclam exclamation exclamationmark",
  "*": "asterisk",
  "~": "tilde",
  "^": "caret",
  "%": "percent",
  "#": "numbersign",
  $: "dollar",
  "&": "ampersand",
  "@": "at",
  "<return>": "cr",
  "<backspace>": "bspace back",
  "<prior>": "ppage",
  "<next>": "npage",
  "<backtab>": "btab",
  "<kp-add>": "kp-plus",
  "<kp-subtract>": "kp-minus",
  "<kp-decimal>": "kp-period",
  "<kp-equal>": "kp-equals",
  "<pause>": "pausebreak break",
  "<leader>": "leader",
  "<localleader>": "localleader",
  "<mouse-1>": "leftmouse mouseleft leftclick button1 mouse1",
  "<mouse-2>": "middlemouse mousemiddle middleclick mouse2",
  "<mouse-3>": "rightmouse mouseright rightclick mouse3",
  "<wheel-up>": "scrollwheelup mousewheelup wheelup mousescrollup",
  "<wheel-down>": "scrollwheeldown mousewheeldown wheeldown mousescrolldown",
});

/** Keys that have no other name here. */
const RARE =
  /^((caps|num|scroll)lock|(media|browser|launch|xf86)[a-z\d]+|(audio)?volume(up|down|mute)|sysreq)$/;

/** The base of the key that a name stands for, whatever its case and underscores: `<prior>` for `page_up`. */
export function baseCalled(word: string): string | undefined {
  const code = /^(?:(?:Key|Digit)(?=[A-Z\d])|char_)(.)$/.exec(word)?.[1];
  if (code) return code.toLowerCase();
  if (!/^[a-z][\w -]*[a-z\d]$/i.test(word)) return undefined;
  const name = word
    .toLowerCase()
    .replace(/[ _-]/g, "")
    .replace(/^(numpad|keypad|kp|num(?!lock|ber))/, "kp-");
  const [known] = tryParseKeys(name, "pc") ?? [];
  return known ? splitKey(known).base : (NAMES.get(name) ?? (RARE.test(name) ? `<${name}>` : undefined));
}
