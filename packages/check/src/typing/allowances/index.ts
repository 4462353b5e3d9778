import { byName } from "./by-name.js";
import { click } from "./click.js";
import { count } from "./count.js";
import { input } from "./input.js";
import { leader } from "./leader.js";
import { prefixArgument } from "./prefix-argument.js";
import { terminalAlias } from "./terminal-alias.js";
import type { Allowance } from "./types.js";

export const ALLOWANCES: readonly Allowance[] = [
  prefixArgument,
  count,
  input,
  terminalAlias,
  click,
  leader,
  byName,
];
