import { Command } from "cmdk";
import { useState } from "react";
import { useHotkeys } from "react-hotkeys-hook";

export function App({ log }: { log(text: string): void }) {
  const [open, setOpen] = useState(false);
  const save = {
    title: "Save",
    label: /Mac/.test(navigator.platform) ? "⌘S" : "Ctrl+S",
    run: () => log("save"),
  };
  const archive = { title: "Archive", label: "E", run: () => log("archive") };
  const inbox = { title: "Go to inbox", label: "G I", run: () => log("inbox") };
  useHotkeys("mod+s", save.run, { preventDefault: true, enableOnFormTags: true });
  useHotkeys("e", archive.run);
  useHotkeys("g>i", inbox.run);
  useHotkeys("mod+k", () => setOpen(!open), { preventDefault: true, enableOnFormTags: true });
  function choose(run: () => void) {
    setOpen(false);
    run();
  }
  return (
    <Command.Dialog open={open} onOpenChange={setOpen} label="Run a command">
      <Command.Input placeholder="Type a command or search…" />
      <Command.List>
        <Command.Empty>No matches</Command.Empty>
        {[save, archive, inbox].map(({ title, label, run }) => (
          <Command.Item key={title} value={title} onSelect={() => choose(run)}>
            {title} <kbd>{label}</kbd>
          </Command.Item>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}
