const FRAME_TIME = 16;

export interface Scheduler {
  /** Draws soon, once for any number of requests, and at most once a frame. */
  request(): void;
  /** Draws now if a request is waiting. */
  flush(): void;
  stop(): void;
}

export function scheduler(draw: () => void): Scheduler {
  let cancel: (() => void) | undefined;
  let drawnAt = Number.NEGATIVE_INFINITY;
  let isStopped = false;

  function flush(): void {
    if (!cancel) return;
    cancel();
    cancel = undefined;
    draw();
    drawnAt = performance.now();
  }

  return {
    flush,
    request() {
      if (cancel || isStopped) return;
      const wait = drawnAt + FRAME_TIME - performance.now();
      const timer = wait > 0 ? setTimeout(flush, wait) : undefined;
      const turn = timer ? undefined : setImmediate(flush);
      cancel = () => (timer ? clearTimeout(timer) : clearImmediate(turn));
    },
    stop() {
      isStopped = true;
      cancel?.();
      cancel = undefined;
    },
  };
}
