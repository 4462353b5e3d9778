// What `bindKeys` in the browser and `bindKeys` in the terminal share. It is no public API.
export { type Claim, DISMISSED, UNUSED, USED } from "./claim.js";
export { type Dispatcher, type DispatchOptions, keyDispatcher } from "./dispatcher.js";
export type { BoundMaps, Handler, Handlers } from "./handlers.js";
