import { isPrintable, PAUSE, type Parser, type Unread } from "./bytes.js";
import { csiMeaning, type Meaning } from "./csi.js";

/** The start of a mouse report or of a paste, after its ESC. Nobody types these, and none is a key. */
const UNFINISHED = /^(\[(<[\d;]{0,20}|2|20|200)?)?$/;

/**
 * Reads on after an `ESC` or `ESC [` that was followed by silence, and so has been given as a key. Over a slow link
 * it may have been the start of a report after all, whose rest must not run as keys. Other bytes are given back.
 */
export function* readLateReport(begun: "" | "[", unread: Unread): Parser<Meaning | undefined> {
  const held: number[] = [];
  for (let text: string = begun; ; ) {
    const byte = yield;
    if (byte === PAUSE && (held.length === 0 || text.includes(";"))) continue;
    held.push(byte);
    if (!isPrintable(byte)) break;
    text += String.fromCharCode(byte);
    if (/^\[(<\d+;\d+;\d+[Mm]|200~)$/.test(text)) return csiMeaning(text.slice(1, -1), text.slice(-1));
    if (!UNFINISHED.test(text)) break;
  }
  unread(...held);
  return undefined;
}
