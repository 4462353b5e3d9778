import type { Platform } from "@keybook/core";

export const PLATFORMS: readonly Platform[] = ["mac", "windows", "linux"];

const WORDS: readonly { pattern: RegExp; platforms: readonly Platform[] }[] = [
  { pattern: /^(no[nt]?mac(os)?|winlinux|pc)$/, platforms: ["windows", "linux"] },
  { pattern: /^(mac(os|osx)?|osx|darwin)$/, platforms: ["mac"] },
  { pattern: /^win(dows|32|64)?$/, platforms: ["windows"] },
  { pattern: /^linux$/, platforms: ["linux"] },
  { pattern: /^unix$/, platforms: ["mac", "linux"] },
];

/** The platforms that one word, such as `darwin`, stands for. */
export const platformsCalled = (word: string): readonly Platform[] | undefined =>
  WORDS.find(({ pattern }) => pattern.test(word.toLowerCase()))?.platforms;

/** The platforms named anywhere in a text, such as `Default (OSX).sublime-keymap`, if any is. */
export function platformsIn(text: string): readonly Platform[] | undefined {
  const words = text.replace(/\b(no[nt]?)[-_ ](?=mac)/gi, "$1").split(/[^a-z\d]+/i);
  const named = words.flatMap((word) => platformsCalled(word) ?? []);
  return named.length > 0 ? PLATFORMS.filter((platform) => named.includes(platform)) : undefined;
}

/** The name of the map that holds `map`'s bindings for some platforms only. */
export const nameOnPlatforms = (map: string, platforms: readonly Platform[]): string =>
  `${map} (${platforms.join(", ")})`;
