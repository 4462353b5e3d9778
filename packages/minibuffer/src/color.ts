import { UserError } from "@keybook/commands";
import colors from "color-name";
import { type CompletingOptions, readCompleting } from "./completing.js";
import type { Minibuffer } from "./types.js";

function hexOf(text: string): string | undefined {
  const name = text.toLowerCase().replace(/\s/g, "");
  if (/^#[\da-f]{6}$/.test(name)) return name;
  if (/^#[\da-f]{3}$/.test(name)) return name.replace(/\w/g, "$&$&");
  if (!Object.hasOwn(colors, name)) return undefined;
  return `#${colors[name as keyof typeof colors].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

/** Reads a CSS colour name, `#rgb` or `#rrggbb`, and gives it as `#rrggbb`. */
export function readColor(
  minibuffer: Minibuffer,
  prompt: string,
  options: Omit<CompletingOptions, "requireMatch"> = {},
): Promise<string> {
  const settings = {
    history: "color",
    ignoreCase: true,
    properties: { category: "color", annotation: hexOf },
    ...options,
  };
  return readCompleting(minibuffer, prompt, Object.keys(colors), settings, (text) => {
    const hex = hexOf(text);
    if (!hex) throw new UserError("Please type a colour's name, or #rrggbb");
    return hex;
  });
}
