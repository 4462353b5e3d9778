import { onExit } from "signal-exit";
import { isInBackground } from "./foreground.js";

/** A shell sends no signal when it brings a running job to the foreground. */
const FOREGROUND_POLL_MS = 250;

/** Something that changes the terminal, and can put it back. `leave` is safe to call twice. */
export interface Changer {
  enter(): void;
  leave(): void;
}

export interface Guard {
  /** Stops the whole job, as the terminal's own suspend key would. */
  suspend(): void;
  release(): void;
}

const hasJobControl = (): boolean => process.platform !== "win32";

/** Sees that the terminal is put back whenever the process ends or is stopped. */
export function guard({ enter, leave }: Changer): Guard {
  // Node reports an uncaught error after the exit handlers, so its message lands on the restored screen.
  const unhook = onExit(() => leave());

  let timer: NodeJS.Timeout | undefined;

  function resume(): void {
    clearTimeout(timer);
    // After `bg` or `kill %1`, touching the terminal would stop the job again, before it could act on a signal.
    if (isInBackground()) {
      timer = setTimeout(resume, FOREGROUND_POLL_MS);
      return;
    }
    leave();
    enter();
    // A stopped process is not told of a new size.
    process.kill(process.pid, "SIGWINCH");
  }

  function stop(target: number): void {
    leave();
    process.off("SIGTSTP", onStop);
    // This returns once the process is continued, or at once if no shell could continue it.
    process.kill(target, "SIGTSTP");
    process.on("SIGTSTP", onStop);
    resume();
  }

  function onStop(): void {
    // An application with a handler of its own decides for itself.
    if (process.listenerCount("SIGTSTP") === 1) stop(process.pid);
  }

  if (hasJobControl()) process.on("SIGTSTP", onStop).on("SIGCONT", resume);
  return {
    suspend() {
      if (hasJobControl()) stop(0);
    },
    release() {
      clearTimeout(timer);
      unhook();
      process.off("SIGTSTP", onStop).off("SIGCONT", resume);
    },
  };
}
