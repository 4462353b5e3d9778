import {
  type EventModifier,
  eventBasicType,
  eventConvertList,
  eventModifiers,
  formatKeys,
  type Key,
  KeySyntaxError,
  type Keys,
  kbd,
  keyDescription,
  keyValid,
  type NotationName,
  parseKeys,
  readKbdMacro,
  singleKeyDescription,
  textCharDescription,
} from "@keybook/core";
import type { Suite } from "../answer.js";

interface Text {
  readonly text: string;
}

const firstKey = (text: string): Key => kbd(text)[0] as Key;

const describe = (keys: Keys): object => ({
  events: keys.map((key) => singleKeyDescription(key)),
  naked: keys.map((key) => singleKeyDescription(key, { angles: false })),
  description: keyDescription(keys),
});

export const errors: Suite["errors"] = [KeySyntaxError];

export const operations: Suite["operations"] = {
  kbd: ({ text }: Text) => describe(kbd(text)),
  "read-kbd-macro": ({ text }: Text) => describe(readKbdMacro(text)),
  "key-valid": ({ text }: Text) => keyValid(text),
  "text-char": ({ code }: { code: number }) => textCharDescription(code),
  event: ({ text }: Text) => ({
    modifiers: eventModifiers(firstKey(text)).sort(),
    basic: singleKeyDescription(eventBasicType(firstKey(text))),
  }),
  "event-convert": ({ modifiers, base }: { modifiers: EventModifier[]; base: string }) =>
    singleKeyDescription(eventConvertList(modifiers, firstKey(base))),
  notation: ({ text, notation }: Text & { notation: NotationName }) => formatKeys(parseKeys(text), notation),
};
