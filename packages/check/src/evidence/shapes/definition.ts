import { pattern, take } from "../prose.js";
import { state } from "./common.js";
import type { Shape } from "./types.js";

const KEYS_IN_PARENTHESES = pattern("^ ?\\(<K>(?:(?:,| or) <K>)*\\)");

/** A command's definition that starts with its keys in parentheses. */
export const definition: Shape<"definition"> = ({ name, line }, { read, names }) => {
  const prose = read(line);
  const end = KEYS_IN_PARENTHESES.exec(prose.text)?.[0].length;
  const named = names.of({ text: name, style: "code" });
  if (end && named) state(take(prose, prose.keys, 0, end), [named], { shape: "definition", isTight: true });
};
