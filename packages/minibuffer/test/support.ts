import { commandLoop, emacs, emacsMacros } from "@keybook/commands";
import { createFiles, type Files, memoryFileSystem } from "@keybook/files";
import { createMinibuffer, type Minibuffer, type MinibufferOptions } from "@keybook/minibuffer";

export interface Fixture {
  readonly minibuffer: Minibuffer;
  /** Types, and gives the text with `|` at point, or `undefined` once no prompt is open. */
  type(keys: string): Promise<string | undefined>;
  message(): string | undefined;
  rows(): string[] | undefined;
}

export function setUp(options: MinibufferOptions = {}): Fixture {
  const minibuffer = createMinibuffer({
    loop: commandLoop({ preset: [emacs, emacsMacros] }),
    messageTimeout: Infinity,
    ...options,
  });
  return {
    minibuffer,
    async type(keys) {
      await minibuffer.loop.type(keys);
      const open = minibuffer.getSnapshot();
      return open && `${open.text.slice(0, open.point)}|${open.text.slice(open.point)}`;
    },
    message: () => minibuffer.getSnapshot()?.message?.text,
    rows: () => minibuffer.getSnapshot()?.completions?.rows.map(({ text }) => text),
  };
}

export function someFiles(): Files {
  const entries = {
    "notes.txt": "",
    "my file.txt": "",
    "src/main.ts": "",
    "src/menu.ts": "",
    "/etc/hosts": "",
    "/bin/grep": { modes: 0o755 },
    "/bin/green": { modes: 0o644 },
  };
  return createFiles(
    memoryFileSystem(entries, {
      directory: "/home/me",
      environment: { HOME: "/home/me", PATH: "/bin:/none", E: "/etc" },
    }),
  );
}
