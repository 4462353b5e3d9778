export { nodeFileSystem } from "./node/file-system.js";
export { gzipHandler } from "./node/gzip.js";
