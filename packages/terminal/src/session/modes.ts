export interface ModeOptions {
  /** Whether to use the alternate screen, which leaves the scrollback as it was. Default: `false`. */
  readonly fullScreen?: boolean;
  /** Whether to report buttons and the wheel; `motion` adds moves with no button held. Default: `false`. */
  readonly mouse?: boolean | "motion";
  /** Whether to report focus. Default: `false`. */
  readonly focus?: boolean;
  /**
   * Whether to ask for the kitty protocol and modifyOtherKeys, which tell more keys apart. They are never asked
   * for while something else reads the stream. Default: `true`.
   */
  readonly extendedKeys?: boolean;
}

const mode = (number: number): [string, string] => [`\x1b[?${number}h`, `\x1b[?${number}l`];

/** The sequences that set the modes, and those that undo them. */
export function modeSequences(options: ModeOptions, marksPastes: boolean): { enter: string; leave: string } {
  const { fullScreen, mouse, focus, extendedKeys = true } = options;
  // The screen comes first, as kitty keeps keyboard flags for each screen.
  const pairs = fullScreen ? [mode(1049)] : [];
  if (marksPastes) pairs.push(mode(2004));
  // A terminal ignores what it does not know, so nothing is queried and no late reply can reach the shell.
  // kitty's flags: tell escape codes apart (1), and name shifted and base-layout keys (4).
  if (extendedKeys) pairs.push(["\x1b[>4;2m", "\x1b[>4m"], ["\x1b[>5u", "\x1b[<u"]);
  if (mouse) pairs.push(mode(1000), mode(1002), ...(mouse === "motion" ? [mode(1003)] : []), mode(1006));
  if (focus) pairs.push(mode(1004));
  return {
    enter: pairs.map(([on]) => on).join(""),
    leave: pairs.reduceRight((text, [, off]) => text + off, ""),
  };
}
