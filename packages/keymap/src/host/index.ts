// What our own packages share: the core of both `bindKeys`, and suggestions for a mistyped word. It is no public API.

export { didYouMean, editDistance } from "../json/suggest.js";
export { type Claim, DISMISSED, UNUSED, USED } from "./claim.js";
export { type Dispatcher, type DispatchOptions, keyDispatcher } from "./dispatcher.js";
export type { BoundMaps, Handler, Handlers } from "./handlers.js";
