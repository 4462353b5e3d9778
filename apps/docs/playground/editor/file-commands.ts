import { type CommandContext, type Commands, defineCommand, Quit, UserError } from "@keybook/commands";
import { FileError, type Files } from "@keybook/files";
import { type Minibuffer, type ReadFileOptions, readFileName, yOrN } from "@keybook/minibuffer";
import { Buffer } from "./buffer.js";
import type { Editor } from "./editor.js";

/** Tab still completes, but Enter takes what was typed and not the nearest name that exists. */
const ANY_NAME: ReadFileOptions = { live: false };

export function fileCommands(editor: Editor, minibuffer: Minibuffer, files: Files): Commands {
  /** Every file that has been open, so that leaving one loses no changes. */
  const buffers = new Set([editor.buffer]);
  const bufferOf = (file: string) => [...buffers].find((buffer) => buffer.file === file);

  async function ask(prompt: string, options: ReadFileOptions): Promise<string> {
    const file = await readFileName(minibuffer, prompt, files, options);
    if (file.endsWith("/") || files.stat(file)?.type === "directory") {
      throw new UserError(`${files.abbreviate(file)} is a folder`);
    }
    return file;
  }

  function open(file: string): void {
    const buffer = bufferOf(file) ?? new Buffer(file, files.stat(file) ? files.readText(file) : "");
    buffers.add(buffer);
    editor.show(buffer);
  }

  function write({ loop }: CommandContext, file: string): void {
    try {
      files.makeDirectory(files.expand("..", `${file}/`), { parents: true });
      files.write(file, editor.text);
    } catch (error) {
      throw error instanceof FileError ? new UserError(error.message) : error;
    }
    editor.update((buffer) => Object.assign(buffer, { file, savedText: editor.text }));
    loop.message(`Saved ${files.abbreviate(file)}`);
  }

  return {
    "new-file": defineCommand({
      title: "New file",
      doc: "Start a file under a new name.",
      run: async () => open(await ask("New file: ", ANY_NAME)),
    }),
    "open-file": defineCommand({
      title: "Open file",
      doc: "Edit another file. Changes to this one are kept.",
      run: async () => open(await ask("Open: ", { requireMatch: "confirm" })),
    }),
    save: defineCommand({
      title: "Save",
      doc: "Write the text to its file.",
      run: (context) => write(context, editor.buffer.file),
    }),
    "save-as": defineCommand({
      title: "Save as",
      doc: "Write the text to another file.",
      async run(context) {
        const file = await ask("Save as: ", ANY_NAME);
        const other = bufferOf(file);
        if (other !== editor.buffer && (other || files.stat(file))) {
          if (!(await yOrN(minibuffer, `Replace ${files.abbreviate(file)}? `))) throw new Quit();
        }
        write(context, file);
        if (other && other !== editor.buffer) buffers.delete(other);
      },
    }),
  };
}
