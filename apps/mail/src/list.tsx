import { Command, ContextMenu, Scope, useCommand } from "@keybook/react";
import { ArrowDown, ArrowUp, Star } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import type { Mailbox } from "./mailbox.js";

export function MessageList({ mailbox }: { readonly mailbox: Mailbox }): ReactNode {
  const { folder, listed, current, step, show } = mailbox;
  const selected = useRef<HTMLButtonElement>(null);
  useCommand("next", "j", () => step(1), { title: "Next message", section: "Go", icon: <ArrowDown /> });
  useCommand("previous", "k", () => step(-1), {
    title: "Previous message",
    section: "Go",
    icon: <ArrowUp />,
  });

  useEffect(() => {
    if (!current) return;
    if (document.activeElement?.closest(".list")) selected.current?.focus();
    else selected.current?.scrollIntoView({ block: "nearest" });
  }, [current]);

  return (
    // The arrows move in the list only while the focus is there, and elsewhere they scroll.
    <Scope name="list" heading="In the list" className="list">
      <Command name="down" keys="Down" action={() => step(1)} title="Move down" hidden />
      <Command name="up" keys="Up" action={() => step(-1)} title="Move up" hidden />
      <h2>{folder}</h2>
      <ContextMenu items={["reply", "-", "archive", "move", "star", "-", "delete"]}>
        {listed.map((message) => (
          <button
            key={message.id}
            type="button"
            ref={message === current ? selected : null}
            tabIndex={message === current ? 0 : -1}
            aria-current={message === current}
            onPointerDown={() => show(folder, message.id)}
            onClick={() => show(folder, message.id)}
          >
            <b>
              {message.from} {message.isStarred && <Star role="img" aria-label="Starred" />}
            </b>
            <time>{message.time}</time>
            <span>{message.subject}</span>
            <small>{message.text}</small>
          </button>
        ))}
      </ContextMenu>
    </Scope>
  );
}
