import {
  CommandPalette,
  KeybookProvider,
  KeyEditor,
  KeyHelp,
  KeyHints,
  MenuBar,
  type PaletteItem,
  useCommand,
} from "@keybook/react";
import { Keyboard, Mail, Search, Settings2, SquarePen, SunMoon, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CommandButton } from "./button.js";
import { Compose } from "./compose.js";
import { Folders } from "./folders.js";
import { MessageList } from "./list.js";
import { type Mailbox, useMailbox } from "./mailbox.js";
import { Reader } from "./reader.js";

const MENUS = {
  Message: ["compose", "reply", "-", "archive", "move", "star", "delete", "-", "undo"],
  Help: ["help", "change-shortcuts"],
};

const THEMES = Object.entries({ Light: "light", Dark: "dark", System: "" }).map(([title, scheme]) => ({
  title,
  run: () => document.documentElement.style.setProperty("color-scheme", scheme),
}));

/** Stands in for a search on a server. */
async function searchMail({ all, show }: Mailbox, query: string): Promise<PaletteItem[]> {
  if (query.length < 2) return [];
  return all
    .filter(({ subject, text }) => `${subject} ${text}`.toLowerCase().includes(query.toLowerCase()))
    .map(({ id, folder, from, subject }) => ({
      title: subject,
      description: from,
      section: "Mail",
      icon: <Mail />,
      run: () => show(folder, id),
    }));
}

function Client(): ReactNode {
  const mailbox = useMailbox();
  const [draft, setDraft] = useState<string>();
  const section = "Application";
  useCommand("compose", "c", () => setDraft(""), {
    title: "New message",
    section,
    icon: <SquarePen />,
    keywords: ["write"],
  });
  useCommand("undo", "Mod+Z", mailbox.undo, { section, icon: <Undo2 />, enabled: mailbox.canUndo });
  useCommand(
    "theme",
    [],
    { items: THEMES },
    { title: "Change theme…", section, icon: <SunMoon />, keywords: ["dark", "light"] },
  );
  return (
    <>
      <header>
        <h1>Post</h1>
        <MenuBar menus={MENUS} />
        <CommandButton
          command="command-palette"
          className="search"
          icon={<Search />}
          label="Search or run a command"
        />
        <CommandButton command="compose" className="primary" />
      </header>
      <Folders mailbox={mailbox} />
      <main>
        <MessageList mailbox={mailbox} />
        <Reader mailbox={mailbox} onReply={(subject) => setDraft(`Re: ${subject}`)} />
      </main>
      {draft !== undefined && (
        <Compose subject={draft} onSend={mailbox.send} onClose={() => setDraft(undefined)} />
      )}
      <CommandPalette
        sources={[(query) => searchMail(mailbox, query)]}
        placeholder="Search mail or run a command…"
      />
      <KeyHelp section={section} icon={<Keyboard />} />
      <KeyEditor section={section} icon={<Settings2 />} />
      <KeyHints />
    </>
  );
}

export function App(): ReactNode {
  return (
    <KeybookProvider>
      <Client />
    </KeybookProvider>
  );
}
