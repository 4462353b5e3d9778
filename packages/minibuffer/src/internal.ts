// What Keybook's own packages share. It is no public API.
export { storedHistory } from "./history.js";
export { readListed } from "./listed.js";
