const LIGHT = `
  color-scheme: light;
  --kb-background: #fff;
  --kb-surface: #f5f6f8;
  --kb-text: #23272f;
  --kb-muted: #5b6370;
  --kb-border: #dfe2e7;
  --kb-accent: #4b45c6;
  --kb-accent-soft: #efeffc;
  --kb-key: #fbfbfc;
  --kb-key-edge: #c2c7d0;
  --kb-target: #fff5cc;`;

const DARK = `
  color-scheme: dark;
  --kb-background: #17181c;
  --kb-surface: #212329;
  --kb-text: #dfe1e6;
  --kb-muted: #9ba2ae;
  --kb-border: #33363f;
  --kb-accent: #a9adff;
  --kb-accent-soft: #262844;
  --kb-key: #2a2d35;
  --kb-key-edge: #4d525e;
  --kb-target: #3d3820;`;

/** The variables, light and dark by the reader's preference or by `data-theme` on `<html>`. */
export const THEME: string = `:root {
  --kb-font: system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", sans-serif;
  --kb-font-code: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "Liberation Mono", monospace;
  --kb-measure: 46rem;
  --kb-header-height: 3.5rem;
  --kb-radius: 8px;${LIGHT}
}
@media screen {
  :root[data-theme="dark"] {${DARK}
  }
}
@media screen and (prefers-color-scheme: dark) {
  :root:not([data-theme="light"]) {${DARK}
  }
}
`;
