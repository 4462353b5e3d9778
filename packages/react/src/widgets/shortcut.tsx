import { keyLabel } from "@keybook/dom/key-label";
import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from "react";
import { useCommandState } from "../command-state.js";
import { usePlace } from "../contexts.js";

export interface ShortcutProps extends Omit<ComponentProps<"span">, "children" | "ref"> {
  readonly command: string;
}

/** A command's best key, as key caps that follow the platform and the user's changes. It is empty on a server. */
export function Shortcut({ command, ...props }: ShortcutProps): ReactNode {
  const { context } = usePlace().registry;
  const element = useRef<HTMLSpanElement>(null);
  const isDeclared = !!useCommandState(command);
  useLayoutEffect(
    () => (isDeclared ? keyLabel(element.current as Element, context, { command }) : undefined),
    [context, command, isDeclared],
  );
  return <span {...props} ref={element} />;
}
