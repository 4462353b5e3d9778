/** The listeners of some state that a display follows. */
export interface Subscribers {
  subscribe(listener: () => void): () => void;
  isEmpty(): boolean;
  /** Calls those that are subscribed now, whatever they subscribe or unsubscribe meanwhile. */
  notify(): void;
}

/** `tell` calls one listener, for an owner that catches what it throws. */
export function subscribers(tell: (listener: () => void) => void = (listener) => listener()): Subscribers {
  const listeners = new Set<() => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    isEmpty: () => listeners.size === 0,
    notify() {
      for (const listener of [...listeners]) tell(listener);
    },
  };
}
