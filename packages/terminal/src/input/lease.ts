import { type Listener, listenersOf, setFlow, setReadersAside, type TerminalInput } from "./stream.js";

/**
 * Who else reads a stream: readline, by `keypress` events; one who pulls from it on `readable`, as Ink does; or a
 * plain listener for `data`. The first two want raw mode, and act on Ctrl+C themselves.
 */
export type Company = "keypress" | "readable" | "data" | undefined;

/** The use of a stream that others may be reading, or may start and stop reading meanwhile. */
export interface Lease {
  readonly company: Company;
  /** Makes the stream raw and flowing, or, while the job is stopped, neither. */
  setActive(isActive: boolean): void;
  /** Leaves the stream as it was found, or as those who have come or gone since would have it. */
  release(): void;
}

/** Signs that a reader has come or gone. A stream does not tell of the removal of an event's last listener. */
const SIGNS = ["newListener", "removeListener", "pause", "resume"];

export interface LeaseOptions {
  /** Our own reader, which is no company. */
  readonly feed: { readonly onData: Listener; isDrained(): boolean };
  /** Whether the others are to hear nothing meanwhile. */
  readonly isExclusive: boolean;
  onCompanyChange(): void;
}

export function leaseInput(
  input: TerminalInput,
  { feed, isExclusive, onCompanyChange }: LeaseOptions,
): Lease {
  /** How to leave the stream. */
  let home = { flow: input.readableFlowing, isRaw: !!input.isRaw };
  const bringBack = isExclusive ? setReadersAside(input) : undefined;
  /** Listeners that were there on a paused stream, and so were not reading. A closed readline leaves one. */
  let idle = home.flow ? [] : listenersOf(input, "data");
  let company = findCompany();
  let isActive = false;
  /** Whether there has been a sign since `company` was found. */
  let isStale = false;

  function findCompany(): Company {
    if (listenersOf(input, "readable").length > 0) return "readable";
    const others = listenersOf(input, "data").filter((listener) => listener !== feed.onData);
    if (others.length > 0 && listenersOf(input, "keypress").length > 0) return "keypress";
    return others.some((listener) => !idle.includes(listener)) ? "data" : undefined;
  }

  /** Says whether the company has changed, and works out how the newcomer or the leaver would have the stream. */
  function review(): boolean {
    isStale = false;
    if (company === "keypress" || (!company && input.readableFlowing === false))
      idle = listenersOf(input, "data");
    const before = company;
    company = findCompany();
    if (company === before) return false;
    if (company) home = { flow: company !== "readable", isRaw: home.isRaw || company !== "data" };
    else home = { flow: false, isRaw: home.isRaw && !!input.isRaw };
    return true;
  }

  function setActive(wanted: boolean): void {
    isActive = wanted;
    input.setRawMode?.(wanted);
    if (wanted) input.resume();
    else input.pause();
  }

  function onSign(): void {
    if (isStale) return;
    isStale = true;
    setImmediate(settle);
  }

  /** Runs once readline or Ink has done all that it does on coming or going. */
  function settle(): void {
    // The Ctrl+C that made it leave may be among the keys that are still waiting, and is not ours to obey.
    if (!isStale) return;
    if (!feed.isDrained()) setImmediate(settle);
    else if (review()) {
      // A leaver turns raw mode off and pauses the stream, and Ink also lets the process exit.
      if (!company) input.ref?.();
      if (isActive) setActive(true);
      onCompanyChange();
    }
  }

  for (const sign of SIGNS) input.on(sign, onSign);
  return {
    get company() {
      return company;
    },
    setActive,
    release() {
      for (const sign of SIGNS) input.off(sign, onSign);
      review();
      bringBack?.();
      // In the background, setting a mode would stop the job.
      if (isActive) input.setRawMode?.(home.isRaw);
      setFlow(input, home.flow);
    },
  };
}
