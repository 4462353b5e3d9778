const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'((?:\\.|[^'\\\n])*)'|([A-Za-z_$][\w$]*)(?=\s*:)/g;

/**
 * JSON5's bare names and single quotes, as JSON has them. No parser of JSON5 gives positions. Here every line stays
 * where it was, though a column may be a little off.
 */
export const json5AsJson = (text: string): string =>
  text.replace(TOKEN, (whole, quoted: string | undefined, name: string | undefined) => {
    if (quoted === undefined) return name === undefined ? whole : `"${name}"`;
    return `"${quoted.replace(/\\.|"/g, (each) => ({ '"': '\\"', "\\'": "'" })[each] ?? each)}"`;
  });
