import type { Document } from "../model/format.js";

export type Parsed = Pick<Document, "root" | "comments">;
