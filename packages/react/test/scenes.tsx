import { keyContext } from "@keybook/dom/context";
import { showMenu } from "@keybook/dom/context-menu";
import {
  Command,
  CommandPalette,
  ContextMenu,
  KeybookProvider,
  KeyEditor,
  KeyHelp,
  KeyHints,
  Scope,
  Shortcut,
  useCommand,
  useCommandState,
  usePalette,
  whileHeld,
} from "@keybook/react";
import * as Dialog from "@radix-ui/react-dialog";
import { StrictMode, Suspense, use, useEffect, useState } from "react";
import { createPortal } from "react-dom";

export const log: string[] = [];
const say = (text: string) => () => void log.push(text);

export function Frame({ children }) {
  useEffect(() => document.body.setAttribute("data-ready", ""), []);
  return (
    <StrictMode>
      <KeybookProvider>{children}</KeybookProvider>
    </StrictMode>
  );
}

export function Counter() {
  const [count, setCount] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  useCommand("add", ["+", "g a"], () => {
    log.push(`at ${count}`);
    setCount(count + 1);
  });
  useCommand("play", "p", () => setPlaying(true), { enabled: !isPlaying });
  useCommand("pause", "p", () => setPlaying(false), { enabled: isPlaying });
  useCommand(
    "talk",
    "t",
    whileHeld(() => (log.push("on") ? say("off") : undefined)),
  );
  useCommand("undo", "Mod+Z", say("undo"));
  useCommand("open", "Enter", say("open"));
  return (
    <>
      <output>{isPlaying ? "playing" : "paused"}</output>
      <Shortcut command="play" />
      <Shortcut command="pause" />
      {count === 1 && <Command name="extra" keys="x" action={say("extra")} />}
      <textarea aria-label="Text" />
      <button type="button" onClick={say("clicked")}>
        Button
      </button>
      <KeyHints delay={0} />
      <KeyHelp />
    </>
  );
}

function Row({ id }) {
  const star = useCommandState("star");
  return (
    <button type="button" id={id} onClick={star?.run}>
      {star?.title}
    </button>
  );
}

export function Scopes() {
  const [isModal, setModal] = useState(false);
  useCommand("outer", "s", say("outer"));
  useCommand("modal", "m", () => setModal(true));
  return (
    <>
      {["one", "two"].map((id) => (
        <Scope key={id} name="row">
          <Command name="star" keys="s" title={`Star ${id}`} action={say(`star ${id}`)} />
          <Command name="pass" keys="m" action={() => log.push(`pass ${id}`) < 0} />
          <Row id={id} />
          <button
            type="button"
            id={`${id}-child`}
            onKeyDown={(event) => event.key === "s" && event.stopPropagation()}
          >
            Child
          </button>
          {createPortal(
            <button type="button" id={`${id}-portal`}>
              Portal
            </button>,
            document.body,
          )}
          <ContextMenu items={["star"]} id={`${id}-menu`}>
            Text
          </ContextMenu>
        </Scope>
      ))}
      {isModal && (
        <Scope name="dialog" modal>
          <Command name="close" keys="Escape" action={() => setModal(false)} />
        </Scope>
      )}
      <CommandPalette />
    </>
  );
}

function Slow({ promise }) {
  if (promise) use(promise);
  useCommand("slow", "s", say("slow"));
  return "Loaded";
}

export function Suspending() {
  const [wait, setWait] = useState<PromiseWithResolvers<void>>();
  useCommand("suspend", "a", () => setWait(Promise.withResolvers()));
  useCommand("resume", "b", () => wait?.resolve());
  return (
    <Suspense fallback="Waiting">
      <Slow promise={wait?.promise} />
    </Suspense>
  );
}

export function Hydrated() {
  useCommand("save", "Mod+S", say("save"));
  const palette = usePalette();
  return (
    <Scope name="page">
      <output>{useCommandState("save")?.shortcut}</output>
      <Shortcut command="save" />
      {palette.isOpen && "Open"}
      <KeyHelp />
      <KeyEditor />
    </Scope>
  );
}

/** A menu that opens beside Radix's dialog, over the part of the page that it has switched off. */
function showLooseMenu() {
  showMenu(keyContext({ handlers: { loose: say("loose") } }), ["loose"], { at: { x: 5, y: 5 } });
}

export function OverRadix() {
  useCommand("delete", "#", say("delete"));
  return (
    <>
      <Dialog.Root defaultOpen>
        <Dialog.Portal>
          <Dialog.Overlay style={{ position: "fixed", inset: 0 }} />
          <Dialog.Content
            id="radix"
            aria-describedby={undefined}
            style={{ position: "fixed", inset: "20% 10%", overflow: "hidden", transform: "scale(1)" }}
          >
            <Dialog.Title>Radix</Dialog.Title>
            <Scope name="form">
              <Command
                name="send"
                keys="F2"
                action={() => void log.push(`send@${document.activeElement?.id}`)}
              />
              <ContextMenu items={["send"]}>
                <button type="button" id="inside">
                  Inside
                </button>
              </ContextMenu>
            </Scope>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <Command name="menu" keys="F4" always hidden action={showLooseMenu} />
      <CommandPalette items={Array.from({ length: 40 }, (_, index) => ({ title: `Item ${index}` }))} />
    </>
  );
}

export function Rebinding() {
  const [isLate, setLate] = useState(false);
  useCommand("save", "Mod+S", say("save"));
  useCommand("archive", "e", say("archive"));
  useCommand("reply", "r", say("reply"), { enabled: false });
  useCommand("toggle", "F3", () => setLate(!isLate));
  return (
    <>
      <Shortcut command="save" id="label" />
      <Shortcut command="archive" id="archive" />
      {isLate && (
        <Scope name="late" modal>
          <Command name="find" keys="/" inTextFields action={say("find")} />
          <Command name="leave" keys="F3" action={() => setLate(false)} />
          <input aria-label="Field" />
        </Scope>
      )}
      <KeyEditor keys="F2" />
    </>
  );
}

export function Headless() {
  const [folders, setFolders] = useState(["Work"]);
  const palette = usePalette({ storage: null });
  const items = folders.map((title) => ({ title, run: say(`${title} of ${folders.length}`) }));
  useCommand("move", "v", { items }, { title: "Move to…" });
  useEffect(() => void Object.assign(window, { setFolders }), []);
  return (
    <>
      <Scope name="note">
        <Command name="save" keys="Mod+S" section="File" icon={<i>icon</i>} action={say("save")} />
        <button type="button" id="note">
          Note
        </button>
      </Scope>
      {palette.isOpen && (
        <div>
          <output>{palette.path.join()}</output>
          <input {...palette.inputProps} />
          <ul {...palette.listProps}>
            {palette.rows.map((row) => (
              <li key={row.id} {...row.props}>
                {row.icon} {row.title} {row.shortcut}
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
