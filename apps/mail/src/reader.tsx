import { useCommand } from "@keybook/react";
import { Archive, FolderInput, Reply, Star, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "./button.js";
import { FOLDERS } from "./folders.js";
import type { Mailbox } from "./mailbox.js";

interface Props {
  readonly mailbox: Mailbox;
  onReply(subject: string): void;
}

export function Reader({ mailbox: { current, change, folder }, onReply }: Props): ReactNode {
  const common = { section: "Message", enabled: !!current, repeat: false };
  const folders = FOLDERS.filter(({ name }) => name !== folder).map(({ name, icon }) => ({
    title: name,
    icon,
    run: () => change({ folder: name }),
  }));

  useCommand("reply", "r", () => onReply(current?.subject ?? ""), { ...common, icon: <Reply /> });
  useCommand("archive", "e", () => change({ folder: "Archive" }), {
    ...common,
    icon: <Archive />,
    description: "Out of the inbox, but kept",
    enabled: !!current && folder !== "Archive",
  });
  useCommand(
    "move",
    "v",
    { items: folders, placeholder: "Folder…" },
    { ...common, title: "Move to…", icon: <FolderInput /> },
  );
  useCommand("star", "s", () => change({ isStarred: !current?.isStarred }), {
    ...common,
    title: "Star or unstar",
    icon: <Star />,
    keywords: ["flag"],
  });
  useCommand("delete", ["#", "Delete"], () => change({ folder: "Trash" }), {
    ...common,
    icon: <Trash2 />,
    keywords: ["trash", "remove"],
  });

  return (
    <section className="reader" aria-label="Message">
      <div className="tools">
        {["reply", "archive", "move", "delete"].map((command) => (
          <CommandButton key={command} command={command} />
        ))}
      </div>
      {current ? (
        <article>
          <h2>{current.subject}</h2>
          <p className="from">
            <span aria-hidden>{current.from[0]}</span> <b>{current.from}</b> {current.time}
          </p>
          <p>{current.text}</p>
        </article>
      ) : (
        <p className="nothing">There is nothing in {folder}.</p>
      )}
    </section>
  );
}
