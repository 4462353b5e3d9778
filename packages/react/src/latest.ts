import { useInsertionEffect, useRef } from "react";

/** The value of the last render that was committed. It is set before any other effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const held = useRef(value);
  useInsertionEffect(() => {
    held.current = value;
  });
  return held;
}
