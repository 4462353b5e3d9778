import type { TerminalInput } from "../input/stream.js";

/** One who uses a terminal. Only the latest to move in is awake. */
export interface Tenant {
  wake(): void;
  rest(): void;
}

const stacks = new WeakMap<TerminalInput, Tenant[]>();

/** Puts a tenant in charge of a terminal, and gives the function that moves it out again. */
export function moveIn(input: TerminalInput, tenant: Tenant): () => void {
  const stack = stacks.get(input) ?? [];
  stacks.set(input, stack);
  stack.at(-1)?.rest();
  stack.push(tenant);
  tenant.wake();
  return () => {
    const index = stack.indexOf(tenant);
    if (index < 0) return;
    stack.splice(index, 1);
    if (index < stack.length) return;
    tenant.rest();
    stack.at(-1)?.wake();
  };
}
