import { gunzipSync, gzipSync } from "node:zlib";
import { FileError } from "../error.js";
import type { FileNameHandler } from "../operations.js";

/** Makes `read` and `write` decompress and compress `.gz` files. `readLiterally` bypasses it. */
export const gzipHandler: FileNameHandler = {
  pattern: /\.gz$/i,
  operations: (next) => ({
    read(name) {
      const stored = next.read(name);
      try {
        return stored.length === 0 ? stored : gunzipSync(stored);
      } catch (cause) {
        throw new FileError("EILSEQ", name, {
          reason: `cannot be decompressed: ${(cause as Error).message}`,
          cause,
        });
      }
    },
    write: (name, data, options) => next.write(name, gzipSync(data), options),
  }),
};
