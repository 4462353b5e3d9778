import { blank } from "./disguise.js";

/** `file:2:10`, `file:2`, `file::10` and `file:name` in mdBook and MkDocs; `file{2,10}` and `file#name` in VitePress. */
const TARGET =
  /^(?<file>.*?)(?::(?<from>\d*)(?<range>:(?<to>\d*))?|\{(?<first>\d*),(?<last>\d*)\}|[:#](?<name>[\w-]+))?$/s;

/** The lines that mark the start and the end of a section in those tools. */
const SECTION =
  /(?:ANCHOR(?<end>_END)?: *|8<-+ *\[(?<side>start|end):|#(?<close>end)?region +)(?<name>[\w-]+)/;

export const fileOfTarget = (target: string): string => TARGET.exec(target)?.groups?.file ?? target;

/** Which lines a target asks for, or `undefined` when there is no such section. */
function choose(lines: readonly string[], target: string): boolean[] | undefined {
  const { from, range, to, first = from, last = range ? to : from, name } = TARGET.exec(target)?.groups ?? {};
  if (!name)
    return lines.map((_, index) => index >= Number(first || 1) - 1 && (!last || index < Number(last)));
  let [isInside, isFound] = [false, false];
  const chosen = lines.map((line) => {
    const mark = SECTION.exec(line)?.groups;
    if (mark?.name === name) isInside = !mark.end && !mark.close && mark.side !== "end";
    isFound ||= isInside;
    return isInside && !mark;
  });
  return isFound ? chosen : undefined;
}

/** The part of a file that a target asks for. With `keepsPlaces` the other lines are blank, and not left out. */
export function excerpt(text: string, target: string, keepsPlaces: boolean): string | undefined {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const chosen = choose(lines, target);
  return (
    chosen && lines.map((line, index) => (chosen[index] ? line : keepsPlaces ? blank(line) : "")).join("")
  );
}
