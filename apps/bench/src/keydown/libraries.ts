import { bound, sequence, spell } from "./shortcuts.js";

/** Binds every shortcut in `bound`, so that pressing one calls `fire` with its index. */
export type Install = (fire: (index: number) => void) => Promise<void>;

async function keybook(fire: (index: number) => void, bindings: number, layers: number): Promise<void> {
  const [{ bindKeys }, { keymap }] = await Promise.all([import("@keybook/dom"), import("@keybook/keymap")]);
  const maps = Array.from({ length: layers }, () => keymap());
  const handlers: Record<string, () => void> = {};
  for (let index = 0; index < bindings; index++) {
    const shortcut = bound[index];
    // The keys that are pressed lie beneath every other layer.
    const map = shortcut ? maps.at(-1) : maps[index % layers];
    map?.set(shortcut ? spell(shortcut) : sequence(index), `command-${index}`);
    handlers[`command-${index}`] = () => fire(index);
  }
  bindKeys(document, maps, handlers);
}

const lowerCaseNames = bound.map((shortcut) => spell(shortcut, ["ctrl", "alt", "shift"]).toLowerCase());

export const EMPTY = "empty listener";

export const libraries: Readonly<Record<string, Install>> = {
  keybook: (fire) => keybook(fire, bound.length, 1),
  "keybook, 10,000 in 20 layers": (fire) => keybook(fire, 10_000, 20),
  [EMPTY]: async () => document.addEventListener("keydown", () => {}),
  async mousetrap(fire) {
    const { default: mousetrap } = await import("mousetrap");
    for (const [index, name] of lowerCaseNames.entries()) mousetrap.bind(name, () => fire(index), "keydown");
  },
  async "@github/hotkey"(fire) {
    const { install } = await import("@github/hotkey");
    for (const [index, shortcut] of bound.entries()) {
      const button = document.body.appendChild(document.createElement("button"));
      button.addEventListener("click", () => fire(index));
      install(
        button,
        spell({ ...shortcut, key: shortcut.shift ? shortcut.key.toUpperCase() : shortcut.key }),
      );
    }
  },
  async "hotkeys-js"(fire) {
    const { default: hotkeys } = await import("hotkeys-js");
    for (const [index, name] of lowerCaseNames.entries()) hotkeys(name, () => fire(index));
  },
  async tinykeys(fire) {
    const { tinykeys } = await import("tinykeys");
    tinykeys(
      document,
      Object.fromEntries(bound.map((shortcut, index) => [spell(shortcut), () => fire(index)])),
    );
  },
  async "@tanstack/hotkeys"(fire) {
    const { HotkeyManager } = await import("@tanstack/hotkeys");
    for (const [index, { key, ...modifiers }] of bound.entries()) {
      HotkeyManager.getInstance().register({ key: key.toUpperCase(), ...modifiers }, () => fire(index));
    }
  },
};
