import { useLayoutEffect, useRef } from "react";

/** Gives a function that opens a widget's dialog, one at a time. The dialog closes when the component unmounts. */
export function useDialog(show: () => () => void): () => void {
  const close = useRef<() => void>(undefined);
  useLayoutEffect(() => () => close.current?.(), []);
  return () => {
    close.current?.();
    close.current = show();
  };
}
