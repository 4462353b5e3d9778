import { KeybookProvider, useCommand } from "@keybook/react";

function Mail({ log }: { log(text: string): void }) {
  useCommand("save", "Mod+S", () => log("save"));
  useCommand("archive", "e", () => log("archive"));
  useCommand("inbox", "g i", () => log("inbox"));
  return null;
}

export const App = (props: { log(text: string): void }) => (
  <KeybookProvider>
    <Mail {...props} />
  </KeybookProvider>
);
