/** A keydown as a browser reports it. `held` names modifiers: `ctrl alt shift cmd AltGraph CapsLock`. */
export function keydown(key: string, code: string, keyCode: number | undefined, held = ""): KeyboardEvent {
  const isHeld = (name: string): boolean => held.split(" ").includes(name);
  return Object.assign(new Event("keydown", { cancelable: true }), {
    key,
    code,
    keyCode,
    ctrlKey: isHeld("ctrl"),
    altKey: isHeld("alt"),
    shiftKey: isHeld("shift"),
    metaKey: isHeld("cmd"),
    repeat: false,
    getModifierState: isHeld,
  }) as unknown as KeyboardEvent;
}

/** A letter on the US layout. */
export const letter = (key: string, held = ""): KeyboardEvent =>
  keydown(key, `Key${key.toUpperCase()}`, key.toUpperCase().charCodeAt(0), held);
