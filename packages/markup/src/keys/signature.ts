import type { Kbd, Key } from "@keybook/texinfo";

/** A text that only equal markup shares, for markup that holds nothing but text and more of its kind. */
export function signatureOf({ type, children }: Kbd | Key): string | undefined {
  let signature = type === "kbd" ? "b" : "y";
  for (const child of children) {
    const part =
      child.type === "text"
        ? `t${child.value}`
        : (child.type === "key" || child.type === "kbd") && signatureOf(child);
    if (!part) return undefined;
    signature += `${part.length}${part}`;
  }
  return signature;
}
