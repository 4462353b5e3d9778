import type { Keys, Platform } from "@keybook/core";
import { type Data, membersOf, propertyOf, textAt, textOf } from "../model/data.js";
import { Draft } from "../model/draft.js";
import type { Document, Format } from "../model/format.js";
import { neighbourData } from "../model/neighbours.js";
import { groupByKeys } from "../model/per-platform.js";
import { LABELS, readPresses } from "../model/spelling.js";

/** The texts of the extension's default language, by name in small letters, since their case does not count. */
async function messagesOf(document: Document): Promise<Map<string, string | undefined>> {
  const locale = textAt(document.root, "default_locale") ?? "";
  const data = /^[\w-]+$/.test(locale)
    ? await neighbourData(document, `_locales/${locale}/messages.json`)
    : undefined;
  return new Map(membersOf(data).map(({ name, value }) => [name.toLowerCase(), textAt(value, "message")]));
}

function bindSuggested(suggested: Data, command: string, draft: Draft): void {
  const unknown = new Set<string>();
  function keysOn(platform: Platform): Keys | undefined {
    const text = textOf(suggested) ?? textAt(suggested, platform) ?? textAt(suggested, "default");
    if (!text) return undefined;
    // On a Mac, Ctrl means Cmd, and the Control key is MacCtrl.
    const keys = readPresses([text.replace(/\s/g, "").replace(/\bCtrl\+/, "Mod+")], LABELS);
    if (!keys) unknown.add(text);
    return keys;
  }
  for (const group of groupByKeys(keysOn)) draft.bind({ ...group, command });
  for (const text of unknown) draft.warnOfKey(suggested, text);
}

/** The `commands` of a browser extension's `manifest.json`. */
export const browserExtension: Format = {
  name: "browser-extension",
  fits: ({ root }) =>
    propertyOf(root, "manifest_version") !== undefined ||
    membersOf(propertyOf(root, "commands") ?? root).some(({ value }) => propertyOf(value, "suggested_key")),
  async read(document) {
    const { root } = document;
    const draft = new Draft();
    const messages = await messagesOf(document);
    for (const { name, value } of membersOf(propertyOf(root, "commands") ?? root)) {
      const description = textAt(value, "description")?.replace(
        /__MSG_(\w+?)__/g,
        (_, message: string) => messages.get(message.toLowerCase()) ?? "",
      );
      draft.describe(name, description);
      const suggested = propertyOf(value, "suggested_key");
      if (suggested) bindSuggested(suggested, name, draft);
    }
    return draft.finish({ notation: "pc", partial: true });
  },
};
