import { basename, dirname, join } from "node:path";
import { type InfoOptions, renderInfo } from "@keybook/doc-render";
import type { LoadedManual } from "../input/manual.js";
import { writeDocument } from "../output/document.js";
import { statOf } from "../paths.js";
import type { Planned } from "./format.js";

declare const KEYBOOK_VERSION: string;

/** Whether output goes to a pipe or a device, beside which there is no place for more files. */
function isStream(path: string): boolean {
  const stats = statOf(path);
  return (
    path === "-" || path === "/dev/stdout" || (stats !== undefined && !stats.isFile() && !stats.isDirectory())
  );
}

/** Plans an Info file at `path`, with its parts beside it, and with `copiesImages` its pictures too. */
export function planInfo(
  { manual, renderOptions }: LoadedManual,
  path: string,
  { copiesImages = true, ...options }: InfoOptions & { copiesImages?: boolean } = {},
): Planned {
  const { files, images, diagnostics } = renderInfo(manual, {
    ...renderOptions,
    producer: `Keybook version ${KEYBOOK_VERSION}`,
    ...options,
    ...(isStream(path) ? { splitSize: Infinity } : { fileName: basename(path) }),
  });
  const copies = copiesImages ? images : [];
  return {
    diagnostics,
    write(rules) {
      // The main file comes last: make takes it for proof that the parts are there.
      for (const { path: name, contents } of files.slice(1))
        writeDocument(join(dirname(path), name), { contents }, rules);
      writeDocument(path, { contents: files[0]?.contents ?? "", images: copies }, rules);
      return files.length + copies.length;
    },
  };
}
