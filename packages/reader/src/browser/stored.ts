const VERSION = 1;

type Fields = Readonly<Record<string, unknown>>;

/** A record in the browser's storage, or in memory where there is none. */
export interface Stored {
  read(): Fields;
  write(change: Fields): void;
}

/** One that is damaged or of a later version is reported, and left as it is. */
export function stored(area: "localStorage" | "sessionStorage", name: string): Stored {
  let unsaved: Fields = {};
  let isReported = false;

  /** `undefined` if it cannot be read, and so must not be written. */
  function saved(): Fields | undefined {
    let text: string | null = null;
    try {
      text = window[area].getItem(name);
      const record = text === null ? { version: VERSION } : JSON.parse(text);
      if (record.version === VERSION) return record;
    } catch {
      if (text === null) return undefined;
    }
    if (!isReported) console.warn(`"${name}" in ${area} is damaged or of a later version, so it is not used`);
    isReported = true;
    return undefined;
  }

  return {
    read: () => ({ ...saved(), ...unsaved }),
    write(change) {
      unsaved = { ...unsaved, ...change };
      const before = saved();
      if (!before) return;
      try {
        window[area].setItem(name, JSON.stringify({ ...before, ...unsaved }));
        unsaved = {};
      } catch {
        // The storage is full: the change lasts as long as the page.
      }
    },
  };
}
