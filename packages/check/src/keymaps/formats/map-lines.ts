import { Draft } from "../model/draft.js";
import type { Format, Source } from "../model/format.js";
import { linesOf } from "../model/lines.js";
import { keysOf, readStrokes } from "../model/spelling.js";

/** Lines of `map KEYS COMMAND`, as in the configuration of Vimium, kitty, lf and ranger. */
export const mapLines: Format<Source> = {
  name: "map-lines",
  fits: ({ text }) => /^map[ \t]+[^\s=:]+[ \t]+[^\s=]/m.test(text),
  read({ text }) {
    const draft = new Draft();
    for (const line of linesOf(text)) {
      const [, written, command = null] = /^map\s+(\S+)(?:\s+(.+))?$/.exec(line.text) ?? [];
      if (!written) continue;
      // kitty writes a sequence as `ctrl+x>ctrl+y`.
      const strokes = readStrokes(written.includes("<") ? written : written.replace(/(?<=\w)>(?=.)/g, " "));
      if (strokes) draft.bind({ keys: keysOf(strokes, { alone: true, modified: false }), command });
      else draft.warnOfKey(line, written);
    }
    return draft.finish({
      notation: /^map\s+\S*<\w/m.test(text) ? "vim" : "pc",
      partial: true,
      wins: "last",
    });
  },
};
