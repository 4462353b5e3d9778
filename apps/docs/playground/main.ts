import { contextMenu } from "@keybook/dom/context-menu";
import { echoArea } from "@keybook/dom/echo-area";
import { keyHints } from "@keybook/dom/hints";
import { defineKeyLabel } from "@keybook/dom/key-label";
import { menuBar } from "@keybook/dom/menu-bar";
import { toolBar } from "@keybook/dom/tool-bar";
import { createApp } from "./app.js";
import { byId } from "./dom.js";
import { Buffer } from "./editor/buffer.js";
import { Editor } from "./editor/editor.js";
import { sampleFiles } from "./editor/sample-files.js";
import { showManual } from "./manual/pane.js";

const files = sampleFiles();
const welcome = new Buffer(files.expand("welcome.txt"), files.readText("welcome.txt"));
const editor = new Editor(byId("text", HTMLTextAreaElement), welcome);
const app = createApp(editor, files);
const { loop, context } = app;

menuBar(byId("menu-bar", HTMLElement), context);
toolBar(byId("tool-bar", HTMLElement), context);
contextMenu(editor.field, context, app.popup);
echoArea(byId("echo", HTMLElement), context);
keyHints(context);
defineKeyLabel(context);
showManual(app);

function drawStatus(): void {
  byId("file-name", HTMLElement).textContent = files.abbreviate(editor.buffer.file);
  byId("modified", HTMLElement).hidden = !editor.buffer.isModified;
  byId("recording", HTMLElement).hidden = !loop.getSnapshot().recording;
}
editor.addEventListener("change", drawStatus);
loop.subscribe(drawStatus);
drawStatus();

for (const choice of document.querySelectorAll<HTMLInputElement>("[name=notation]")) {
  const draw = (): void => {
    choice.checked = choice.value === context.getSnapshot().notation;
  };
  choice.addEventListener("change", () => loop.runAction({ command: "set-notation", args: choice.value }));
  context.subscribe(draw);
  draw();
}

for (const button of document.querySelectorAll<HTMLElement>("[data-command]")) {
  button.addEventListener("click", () => loop.runAction({ command: button.dataset.command }));
}

// On a phone, the focus would bring up a keyboard over half of the page.
if (matchMedia("(hover: hover)").matches) editor.field.focus({ preventScroll: true });
