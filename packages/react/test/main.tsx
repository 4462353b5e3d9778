import { createRoot, hydrateRoot } from "react-dom/client";
import * as scenes from "./scenes.js";

const name = location.hash.slice(1) as "Counter";
const container = document.getElementById("root") as HTMLElement;
const Scene = { ...scenes }[name];
const tree = (
  <scenes.Frame>
    <Scene />
  </scenes.Frame>
);
const root = container.innerHTML ? hydrateRoot(container, tree) : createRoot(container);
if (!container.innerHTML) root.render(tree);
Object.assign(window, { root, log: scenes.log });
