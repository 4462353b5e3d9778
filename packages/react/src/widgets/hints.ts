import { type HintOptions, keyHints } from "@keybook/dom/hints";
import { useEffect } from "react";
import { usePlace } from "../contexts.js";

/** Shows the keys that may follow, when the user pauses in a sequence such as `g i`. */
export function KeyHints({ delay }: HintOptions): null {
  const { context } = usePlace().registry;
  useEffect(() => keyHints(context, { delay }), [context, delay]);
  return null;
}
