// Only letters whose two cases map to each other count: `ß` has no capital that a key could type.

/** The capital of a small letter; anything else as it is. */
export function toCapital(base: string): string {
  const capital = base.toUpperCase();
  return isPair(base, capital) ? capital : base;
}

/** The small form of a capital letter; anything else as it is. */
export function toSmall(base: string): string {
  const small = base.toLowerCase();
  return isPair(small, base) ? small : base;
}

const isPair = (small: string, capital: string): boolean =>
  /^.$/u.test(small) && capital.toLowerCase() === small && small.toUpperCase() === capital;
