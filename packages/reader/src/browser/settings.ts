import { stored } from "./stored.js";

/** The values of each setting with their labels, the default first. */
export const CHOICES = {
  theme: { system: "System", light: "Light", dark: "Dark" },
  notation: { default: "Default", emacs: "Emacs", pc: "PC", mac: "Mac", written: "As written" },
  shortcuts: { on: "On", off: "Off" },
} as const;

export type Settings = { [Name in keyof typeof CHOICES]: keyof (typeof CHOICES)[Name] };

const record = stored("localStorage", "keybook.reader");
const listeners: (() => void)[] = [];

function read(): Settings {
  const saved = record.read();
  const entries = Object.entries(CHOICES).map(([name, labels]) => {
    const values = Object.keys(labels);
    return [name, values.find((value) => value === saved[name]) ?? values[0]];
  });
  return Object.fromEntries(entries);
}

export const settings: Readonly<Settings> = read();

function refresh(): void {
  const before = JSON.stringify(settings);
  if (JSON.stringify(Object.assign(settings, read())) === before) return;
  for (const listener of listeners) listener();
}

export function choose(name: keyof Settings, value: string): void {
  record.write({ [name]: value });
  refresh();
}

/** Calls `listener` now, and after each change. */
export function followSettings(listener: () => void): void {
  listeners.push(listener);
  listener();
}

// Another tab may change them, and so may a later page before the reader comes back to this one.
addEventListener("storage", refresh);
addEventListener("pageshow", refresh);
