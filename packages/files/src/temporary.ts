import { hasCode } from "./error.js";
import type { Files } from "./files.js";

export interface TempFileOptions {
  /** Ends the name, after the random part. */
  readonly suffix?: string;
  /** Default: `file`. */
  readonly type?: "file" | "directory";
  /** What the file holds. Default: nothing. */
  readonly contents?: Uint8Array | string;
}

const MOST_ATTEMPTS = 100;

function randomLetters(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => (byte % 32).toString(32)).join("");
}

export function makeTempFile(files: Files, prefix: string, options: TempFileOptions = {}): string {
  const { suffix = "", type = "file", contents = "" } = options;
  for (let attempt = 1; ; attempt++) {
    const name = files.expand(prefix + randomLetters() + suffix, files.system.temporaryDirectory);
    try {
      if (type === "directory") files.makeDirectory(name, { modes: 0o700 });
      else files.write(name, contents, { modes: 0o600, exclusive: true });
      return name;
    } catch (error) {
      if (!hasCode(error, "EEXIST") || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}
