import { chord, joinKey, type Key, type Modifier } from "@keybook/core";
import type { KeyStroke, Stroke } from "../mentions/strokes.js";

/** What a page means by `G`: Shift with g, the label on the key, or there is no telling. */
export type Capitals = "shifted" | "labels" | "unknown";

/** One way to take the capitals of a mention. With Control, most pages that count case still mean no Shift. */
export type CaseReading = "label" | "shift" | "shiftWithControl";

const isCapital = ({ base }: KeyStroke): boolean => /^\p{Lu}$/u.test(base);
const isSmall = ({ base }: KeyStroke): boolean => /^\p{Ll}$/u.test(base);

/** The habit that the strokes of some mentions show. It takes a few letters to show one. */
export function capitalsOf(
  mentions: readonly (readonly Stroke[])[],
  bindsCapitals: boolean,
): Capitals | undefined {
  const letters = mentions
    .flat()
    .filter((stroke): stroke is KeyStroke => stroke.type === "key" && (isCapital(stroke) || isSmall(stroke)));
  const lone = letters.filter(({ manner }) => manner === "bare");
  const sample = lone.length > 1 ? lone : letters.filter(({ manner }) => manner !== "emacs");
  const [small, capital] = [sample.filter(isSmall), sample.filter(isCapital)];
  const spellsShift = letters.some((stroke) => stroke.modifiers.includes("shift") && isCapital(stroke));
  const hasBoth = capital.some(({ base }) => small.some((other) => other.base === base.toLowerCase()));
  if (hasBoth && !spellsShift) return "shifted";
  if (sample.length < 3) return undefined;
  // Pages that write `J` for the key still write `g i`, so the small letters of sequences say nothing.
  const alone = new Set(mentions.filter((strokes) => strokes.length === 1).flat());
  const smallAlone = small.filter((stroke) => alone.has(stroke));
  if (bindsCapitals && 2 * smallAlone.length >= capital.length) return "shifted";
  return spellsShift && small.length === 0 ? "labels" : "unknown";
}

/** The ways to take the capitals among some strokes, the likeliest first. */
export function caseReadings(strokes: readonly KeyStroke[], capitals: Capitals): CaseReading[] {
  if (!strokes.some(isCapital)) return ["label"];
  const has = (...manners: string[]): boolean => strokes.some(({ manner }) => manners.includes(manner));
  if (has("emacs")) return ["shift"];
  if (has("caret")) return ["label"];
  if (has("plus", "glyph"))
    return capitals === "shifted" ? ["label", "shift", "shiftWithControl"] : ["label"];
  const isRunTogether = strokes.some(({ start }, index) => strokes[index - 1]?.end === start);
  if (capitals === "shifted" || has("bracket") || isRunTogether) return ["shift", "shiftWithControl"];
  return capitals === "labels" ? ["label"] : ["label", "shift"];
}

export function keyOf(stroke: KeyStroke, modifiers: readonly Modifier[], reading: CaseReading): Key {
  if (stroke.manner === "emacs" || (modifiers.length === 0 && !isCapital(stroke)))
    return joinKey(modifiers, stroke.base);
  const hasControl = modifiers.includes("control") || modifiers.includes("mod");
  const isShifted =
    isCapital(stroke) && (reading === "shiftWithControl" || (reading === "shift" && !hasControl));
  return chord(isShifted ? [...modifiers, "shift"] : modifiers, stroke.base);
}
