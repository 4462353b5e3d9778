import { Quit } from "@keybook/commands";
import type { NotationName } from "@keybook/core";
import { keyContext } from "@keybook/dom/context";
import { helpSheet } from "@keybook/dom/help";
import { attachPrompt } from "@keybook/dom/prompt";
import { keymap } from "@keybook/keymap";
import { completingRead, createMinibuffer } from "@keybook/minibuffer";

export interface Place {
  readonly name: string;
  readonly note: string;
  readonly url: string;
}

/** A key, and what it does. */
export type Shortcut = readonly [keys: string, title: string, group: string];

/** What needs the minibuffer and the widgets, which are loaded when first used. */
export interface Prompts {
  /** Gives `undefined` if the reader leaves. `typed` has the keys that came before the prompt did. */
  choose(prompt: string, places: readonly Place[], typed: TypedAhead): Promise<Place | undefined>;
  /** Gives the function that takes the sheet away. */
  help(parent: Element, shortcuts: readonly Shortcut[], notation: NotationName): () => void;
}

export interface TypedAhead {
  readonly text: string;
  readonly isEntered: boolean;
}

/** Places of the same name are told apart by a number, as in Info. */
function byName(places: readonly Place[]): Map<string, Place> {
  const named = new Map<string, Place>();
  for (const place of places) {
    let name = place.name;
    for (let count = 2; named.has(name); count++) name = `${place.name} <${count}>`;
    named.set(name, place);
  }
  return named;
}

export const prompts: Prompts = {
  async choose(prompt, places, { text, isEntered }) {
    const named = byName(places);
    const minibuffer = createMinibuffer({ live: true });
    const detach = attachPrompt(minibuffer);
    try {
      const answer = completingRead(minibuffer, prompt, named, {
        initial: text,
        requireMatch: true,
        properties: { annotation: (name) => named.get(name)?.note },
      });
      if (isEntered) minibuffer.submit();
      return named.get(await answer);
    } catch (error) {
      if (error instanceof Quit) return undefined;
      throw error;
    } finally {
      detach();
    }
  },
  help(parent, shortcuts, notation) {
    const maps = [...new Set(shortcuts.map(([, , group]) => group))].map((prompt) => {
      const members = shortcuts.filter(([, , group]) => group === prompt);
      return keymap(Object.fromEntries(members.map(([keys, title]) => [keys, title])), { prompt });
    });
    const commands = new Map(shortcuts.map(([, title]) => [title, { title }]));
    return helpSheet(parent, keyContext({ maps, commands, notation }));
  },
};
