import { keymap } from "@keybook/keymap";
import type { Command, CommandContext, PrefixArgument } from "./command.js";
import { Quit } from "./errors.js";
import type { Preset } from "./options.js";

const MINUS: PrefixArgument = { type: "minus", value: -1 };

const digits = (spell: (digit: number) => string): Record<string, string> =>
  Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [spell(digit), "digit-argument"]));

/** Sets the argument, and lets plain digits, a minus sign and `C-u` go on with it. */
function extend({ loop }: CommandContext, prefix: PrefixArgument | undefined): void {
  const minus = { command: "negative-argument", when: prefix?.type !== "number" };
  loop.setPrefixArgument(prefix);
  loop.setTransientMap(
    keymap({
      ...digits(String),
      ...digits((digit) => `<kp-${digit}>`),
      "-": minus,
      "<kp-subtract>": minus,
      "<remap> <universal-argument>": "universal-argument-more",
    }),
  );
}

const hidden = (doc: string, run: (context: CommandContext) => void): Command => ({ doc, hidden: true, run });

function emacsPreset(): Preset {
  return {
    escapeAsMeta: true,
    shiftTranslation: true,
    bindings: {
      "C-u": "universal-argument",
      "M--": "negative-argument",
      ...digits((digit) => `M-${digit}`),
      "C-g": "keyboard-quit",
    },
    commands: {
      "universal-argument": hidden(
        "Begin an argument for the next command: 4, or the digits that follow.",
        (context) => extend(context, { type: "universal", value: 4 }),
      ),
      "universal-argument-more": hidden("Multiply the argument by 4, or end its digits.", (context) => {
        if (context.prefix?.type === "universal" || context.prefix?.type === "minus") {
          extend(context, { type: "universal", value: context.count * 4 });
        } else context.loop.setPrefixArgument(context.prefix);
      }),
      "negative-argument": hidden("Change the sign of the next command's argument.", (context) => {
        const { prefix } = context;
        if (prefix?.type === "number") extend(context, { type: "number", value: 0 - prefix.value });
        else extend(context, prefix?.type === "minus" ? undefined : MINUS);
      }),
      "digit-argument": hidden("Add this digit to the next command's argument.", (context) => {
        const { prefix, keys } = context;
        const digit = Number(/(\d)>?$/.exec(keys.at(-1) ?? "")?.[1] ?? 0);
        const before = prefix?.type === "number" ? prefix.value : 0;
        const value = before * 10 + (before < 0 || prefix?.type === "minus" ? -digit : digit);
        extend(context, prefix?.type === "minus" && digit === 0 ? MINUS : { type: "number", value });
      }),
      "keyboard-quit": hidden("Cancel what has been begun.", ({ loop }) => {
        if (loop.getSnapshot().recording) {
          const { lastKbdMacro } = loop;
          loop.endKbdMacro();
          loop.lastKbdMacro = lastKbdMacro;
        }
        throw new Quit();
      }),
    },
  };
}

/** Emacs's conventions: `C-u`, `M--` and `M-0` to `M-9`, `C-g`, Escape as Meta, and shift translation. */
export const emacs: Preset = /* @__PURE__ */ emacsPreset();
