import { useState } from "react";
import { type Folder, MESSAGES, type Message } from "./messages.js";

/** The mail and the place in it. It knows nothing of keys. */
export interface Mailbox {
  readonly all: readonly Message[];
  readonly folder: Folder;
  readonly listed: readonly Message[];
  readonly current: Message | undefined;
  readonly canUndo: boolean;
  show(folder: Folder, id?: number): void;
  step(by: number): void;
  /** Changes the current message. */
  change(change: Partial<Message>): void;
  send(subject: string, text: string): void;
  undo(): void;
}

export function useMailbox(): Mailbox {
  const [[all = [], ...earlier], setHistory] = useState<(readonly Message[])[]>([MESSAGES]);
  const [{ folder, index }, setPlace] = useState<{ folder: Folder; index: number }>({
    folder: "Inbox",
    index: 0,
  });
  const inFolder = (name: Folder): Message[] => all.filter((message) => message.folder === name);
  const listed = inFolder(folder);
  const within = (wanted: number): number => Math.max(0, Math.min(wanted, listed.length - 1));
  const current = listed[within(index)];
  const save = (next: readonly Message[]): void => setHistory([next, all, ...earlier]);
  return {
    all,
    folder,
    listed,
    current,
    canUndo: earlier.length > 0,
    show: (next, id) =>
      setPlace({ folder: next, index: inFolder(next).findIndex((message) => message.id === id) }),
    step: (by) => setPlace({ folder, index: within(within(index) + by) }),
    change: (change) =>
      save(all.map((message) => (message === current ? { ...message, ...change } : message))),
    send: (subject, text) =>
      save([{ id: all.length, folder: "Sent", from: "You", time: "Now", subject, text }, ...all]),
    undo: () => setHistory(earlier),
  };
}
