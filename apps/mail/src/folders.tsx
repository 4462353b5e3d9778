import { Command, Shortcut } from "@keybook/react";
import { Archive, Inbox, Plane, Receipt, Send, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Mailbox } from "./mailbox.js";
import type { Folder } from "./messages.js";

export const FOLDERS: readonly { readonly name: Folder; readonly keys: string; readonly icon: ReactNode }[] =
  [
    { name: "Inbox", keys: "g i", icon: <Inbox /> },
    { name: "Archive", keys: "g a", icon: <Archive /> },
    { name: "Receipts", keys: "g r", icon: <Receipt /> },
    { name: "Travel", keys: "g t", icon: <Plane /> },
    { name: "Sent", keys: "g s", icon: <Send /> },
    { name: "Trash", keys: "g d", icon: <Trash2 /> },
  ];

export function Folders({ mailbox }: { readonly mailbox: Mailbox }): ReactNode {
  return (
    <nav aria-label="Folders">
      {FOLDERS.map(({ name, keys, icon }) => {
        const command = `go-to-${name.toLowerCase()}`;
        const show = (): void => mailbox.show(name);
        return (
          <button key={name} type="button" onClick={show} aria-current={name === mailbox.folder}>
            <Command
              name={command}
              keys={keys}
              action={show}
              title={`Go to ${name}`}
              section="Go"
              icon={icon}
            />
            {icon}
            <span className="name">{name}</span>
            <Shortcut command={command} className="shortcut" aria-hidden />
          </button>
        );
      })}
    </nav>
  );
}
