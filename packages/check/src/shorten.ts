const LONGEST = 80;

/** A command for a message. In tmux's keymap and others, it may be a script of any length. */
export const shorten = (command: string): string =>
  command.length > LONGEST ? `${[...command].slice(0, LONGEST).join("")}…` : command;
