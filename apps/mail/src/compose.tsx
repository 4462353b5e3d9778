import { Command, Scope } from "@keybook/react";
import * as Dialog from "@radix-ui/react-dialog";
import { Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CommandButton } from "./button.js";

interface DraftProps {
  readonly subject: string;
  onSend(subject: string, text: string): void;
}

/** A modal scope: while it is mounted, the keys of the mail behind it rest. */
export function Draft({ subject: first, onSend }: DraftProps): ReactNode {
  const [subject, setSubject] = useState(first);
  const [text, setText] = useState("");
  return (
    <Scope name="compose" heading="While writing" modal className="draft">
      <Command
        name="send"
        keys="Mod+Enter"
        action={() => onSend(subject, text)}
        icon={<Send />}
        enabled={subject !== ""}
      />
      <input
        aria-label="Subject"
        placeholder="Subject"
        value={subject}
        onChange={({ target }) => setSubject(target.value)}
      />
      <textarea
        aria-label="Text"
        placeholder="Write something…"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <CommandButton command="send" className="primary" />
    </Scope>
  );
}

export function Compose({ subject, onSend, onClose }: DraftProps & { onClose(): void }): ReactNode {
  function send(title: string, text: string): void {
    onSend(title, text);
    onClose();
  }
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="compose" aria-describedby={undefined}>
          <Dialog.Title>New message</Dialog.Title>
          <Draft subject={subject} onSend={send} />
          <Dialog.Close>Discard</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
