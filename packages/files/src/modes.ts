const BITS_OF_USERS: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const BITS_OF_RIGHTS: Readonly<Record<string, number>> = {
  r: 0o444,
  w: 0o222,
  x: 0o111,
  s: 0o6000,
  t: 0o1000,
};
const SHIFT_OF_USERS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 };

function rightBits(letter: string, modes: number): number {
  if (letter === "X") return modes & 0o111 ? 0o111 : 0;
  const shift = SHIFT_OF_USERS[letter];
  return shift === undefined ? (BITS_OF_RIGHTS[letter] ?? 0) : ((modes >> shift) & 0o7) * 0o111;
}

function union(letters: string, bitsOf: (letter: string) => number): number {
  return [...letters].reduce((bits, letter) => bits | bitsOf(letter), 0);
}

function applyClause(clause: string, from: number, defaultModes: number): number {
  const [users = "", ...actions] = clause.split(/(?=[-+=])/);
  const named = /^[ugoa]/.test(users);
  const mask = named ? union(users, (user) => BITS_OF_USERS[user] ?? 0) : 0o7000 | defaultModes;
  return (named ? actions : [users, ...actions]).reduce((modes, action) => {
    const bits = mask & union(action.slice(1), (letter) => rightBits(letter, modes));
    if (action.startsWith("-")) return modes & ~bits;
    const kept = named ? modes & ~mask : 0;
    return (action.startsWith("=") ? kept : modes) | bits;
  }, from);
}

/**
 * Applies changes written as for `chmod`, such as `u+x,go-w`, to the modes `from` (default 0). A change
 * that names no users adds and removes only bits of `defaultModes` (default `0o755`), but its `=` clears all
 * others, as under a umask. Throws a `SyntaxError`.
 */
export function symbolicModesToNumber(
  text: string,
  { from = 0, defaultModes = 0o755 }: { readonly from?: number; readonly defaultModes?: number } = {},
): number {
  const clauses = text.split(",").filter((clause) => clause !== "");
  return clauses.reduce((modes, clause) => {
    if (/^[ugoa]*[-+=][-+=rwxXstugo]*$/.test(clause)) return applyClause(clause, modes, defaultModes);
    throw new SyntaxError(
      `Cannot read ${JSON.stringify(clause)} in the file modes ${JSON.stringify(text)}: ` +
        "expected users (ugoa), then +, - or =, then rights (rwxXst)",
    );
  }, from);
}
