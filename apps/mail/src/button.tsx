import { Shortcut, useCommandState } from "@keybook/react";
import type { ReactNode } from "react";

interface Props {
  readonly command: string;
  readonly className?: string;
  readonly icon?: ReactNode;
  readonly label?: string;
}

/** A button that takes its title, icon, key and state from a command. */
export function CommandButton({ command, className, icon, label }: Props): ReactNode {
  const state = useCommandState(command);
  return (
    <button
      type="button"
      className={className}
      onClick={state?.run}
      disabled={!state?.enabled}
      aria-keyshortcuts={state?.ariaKeyShortcuts}
    >
      {icon ?? state?.icon}
      <span className="label">{label ?? state?.title}</span>
      <Shortcut command={command} className="shortcut" aria-hidden />
    </button>
  );
}
