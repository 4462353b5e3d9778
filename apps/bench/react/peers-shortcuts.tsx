import { useHotkeys } from "react-hotkeys-hook";

export function App({ log }: { log(text: string): void }) {
  useHotkeys("mod+s", () => log("save"), { preventDefault: true, enableOnFormTags: true });
  useHotkeys("e", () => log("archive"));
  useHotkeys("g>i", () => log("inbox"));
  return null;
}
