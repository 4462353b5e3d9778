import type { Platform } from "@keybook/core";

/** The platform that the page runs on, asked afresh at each call. iOS is `mac`; anything unknown is `linux`. */
export function detectPlatform(): Platform {
  const name = globalThis.navigator?.platform ?? "";
  return /^(Mac|iP)/.test(name) ? "mac" : /^Win/.test(name) ? "windows" : "linux";
}
