import type { Manual } from "@keybook/texinfo";

export function emptyManual(): Manual {
  return {
    tree: { type: "root", children: [] },
    metadata: { syntax: "markdown", settings: new Map() },
    nodes: new Map(),
    sections: [],
    targets: new Map(),
    floats: [],
    indices: new Map([["cp", { code: false, entries: [] }]]),
    files: [],
    diagnostics: [],
  };
}
