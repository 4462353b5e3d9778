import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { apiReference } from "./reference.js";

const root = fileURLToPath(new URL("../../../..", import.meta.url));
for (const [path, page] of apiReference(root)) writeFileSync(join(root, path), page);
