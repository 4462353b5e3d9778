import { foldKey, type Keys, kbd, resolveMod, toKeys } from "@keybook/core";
import { subscribers } from "@keybook/core/internal";
import { keymap } from "@keybook/keymap";
import { call, findCommand } from "./call.js";
import type { Commands } from "./command.js";
import { basicCodes, formOf } from "./interactive.js";
import { endKbdMacro, play, startKbdMacro } from "./macros.js";
import { currentMaps, newReader, setTransientMap } from "./maps.js";
import type { LoopOptions } from "./options.js";
import { feed, inputOf, newPump } from "./pump.js";
import { dropPrefix, inhibitQuit, isBusy, quit, withLocalQuit } from "./quit.js";
import { readEvent, readKeySequence, recursiveEdit } from "./reading.js";
import { emit, report, show } from "./report.js";
import { snapshotOf } from "./snapshot.js";
import { focusOf, innermost, levelOf, remove, type State } from "./state.js";
import type { CommandLoop, LoopSnapshot } from "./types.js";

function quitKeysOf({ escapeAsMeta, platform, quitKeys }: LoopOptions): Keys {
  const keys = quitKeys ?? (escapeAsMeta ? "C-g" : "C-g <escape> ESC");
  return toKeys(keys).map((key) => foldKey(resolveMod(key, platform)));
}

function defineCommands(state: State, commands: Commands): () => void {
  const undo = Object.entries(commands).map(([name, definition]) => {
    const definitions = state.commands.get(name) ?? [];
    const entry = { definition };
    definitions.push(entry);
    state.commands.set(name, definitions);
    emit(state, "commandChange", name);
    return () => {
      if (!remove(definitions, entry)) return;
      if (definitions.length === 0) state.commands.delete(name);
      emit(state, "commandChange", name);
    };
  });
  return () => {
    for (const undoOne of undo) undoOne();
  };
}

/** Makes a command loop. It listens to nothing and draws nothing: a host feeds it, and shows its snapshot. */
export function commandLoop(given: LoopOptions = {}): CommandLoop {
  const presets = [given.preset ?? []].flat();
  const options: LoopOptions = {
    ...given,
    escapeAsMeta: given.escapeAsMeta ?? presets.some((preset) => preset.escapeAsMeta),
    shiftTranslation: given.shiftTranslation ?? presets.some((preset) => preset.shiftTranslation),
  };
  const listeners = subscribers(tell);
  const idlers: (() => void)[] = [];
  let snapshot: LoopSnapshot | undefined;
  let published: LoopSnapshot | undefined;
  let isNews = false;
  let isTellingFault = false;

  function getSnapshot(): LoopSnapshot {
    snapshot = snapshotOf(state, snapshot, isNews);
    isNews = false;
    return snapshot;
  }

  /** A display that fails holds up neither the loop nor other displays. It is not sent its own error to show. */
  function tell(listener: () => void): void {
    try {
      listener();
    } catch (error) {
      if (isTellingFault) return;
      isTellingFault = true;
      emit(state, "error", error);
      isTellingFault = false;
    }
  }

  const pump = newPump(
    () => state,
    () => {
      isNews = true;
      if (!state.hold && !isBusy(state)) for (const resolve of idlers.splice(0)) resolve();
      if (listeners.isEmpty() || published === getSnapshot()) return;
      published = snapshot;
      listeners.notify();
    },
  );

  /** Makes a change as one step: no input is read, and no subscriber told, until it is whole. */
  function change<Value>(body: () => Value): Value {
    let value: Value | undefined;
    pump(() => {
      value = body();
    });
    return value as Value;
  }

  const loop: CommandLoop = {
    options,
    getSnapshot,
    subscribe(listener) {
      if (listeners.isEmpty()) published = getSnapshot();
      return listeners.subscribe(listener);
    },
    on(hook, listener) {
      const set = state.hooks.get(hook) ?? new Set();
      state.hooks.set(hook, set.add(listener));
      return () => void set.delete(listener);
    },
    feed: (event, feedOptions) => feed(state, event, feedOptions),
    async type(keys) {
      for (const key of typeof keys === "string" ? kbd(keys) : keys) feed(state, key);
      await loop.idle();
    },
    press: async (keys) => loop.type(toKeys(keys).map((key) => resolveMod(key, options.platform))),
    runAction({ command, args, macro }) {
      const action = command === undefined ? undefined : { command, ...(args !== undefined && { args }) };
      if (action || macro)
        change(() => state.queue.push({ source: "user", ...(action ? { action } : { macro }) }));
    },
    insertText(text) {
      const isTaken = !!findCommand(state, "insert-text") || !!state.hold || isBusy(state);
      if (isTaken) loop.runAction({ command: "insert-text", args: text });
      return isTaken;
    },
    unreadEvents(events) {
      const inputs = events.map((event) => ({ ...focusOf(state), ...inputOf(state, event, "unread") }));
      change(() => Object.assign(state, { unread: [...inputs, ...state.unread] }));
    },
    idle: () => new Promise((resolve) => void change(() => idlers.push(resolve))),
    activeMaps: () => currentMaps(state),
    setMaps: (maps) => void change(() => Object.assign(state, { maps })),
    setNotation: (notation) => void change(() => Object.assign(options, { notation })),
    addKeymap(map) {
      change(() => state.added.unshift(map));
      return () => void change(() => remove(state.added, map));
    },
    setTransientMap: (map, transientOptions) => setTransientMap(state, map, transientOptions),
    setPrefixArgument: (prefix) =>
      change(() => {
        const top = state.stack.at(-1);
        state.prefix = prefix;
        if (top?.type === "command") top.turn.setPrefix = true;
      }),
    defineCommands: (commands) => defineCommands(state, commands),
    defineCodes(codes) {
      for (const [letter, code] of Object.entries(codes)) state.codes.set(letter, code);
    },
    getCommand: (name) => findCommand(state, name),
    commandNames: () => [...state.commands.keys()],
    setDisabled(name, disabled) {
      state.disabled.set(name, disabled);
      emit(state, "disabledChange", { command: name, disabled });
    },
    interactiveForm(definition) {
      const command = findCommand(state, definition);
      return command && formOf(state, command);
    },
    callInteractively: (command, callOptions) => change(() => call(state, command, callOptions)),
    commandExecute: (command, callOptions) => change(() => call(state, command, callOptions, true)),
    get thisCommand() {
      return innermost(state, "command")?.turn.name;
    },
    set thisCommand(name) {
      const running = innermost(state, "command");
      if (running) running.turn.name = name;
    },
    get lastCommand() {
      return levelOf(state).lastCommand;
    },
    get lastAction() {
      return levelOf(state).lastAction;
    },
    thisCommandKeys: () => innermost(state, "command")?.turn.keys ?? [],
    recentKeys: () => [...state.recent],
    clearRecentKeys: () => void state.recent.splice(0),
    commandHistory: () => state.history,
    message: (text) => change(() => show(state, text === undefined ? text : { type: "message", text })),
    reportError: (error) => change(() => report(state, error)),
    readEvent: (readOptions) => change(() => readEvent(state, readOptions)),
    readKeySequence: (readOptions) => change(() => readKeySequence(state, readOptions)),
    recursiveEdit: (editOptions) => recursiveEdit(state, editOptions),
    quit: () => change(() => quit(state, isBusy(state))),
    reset: () => void change(() => dropPrefix(state)),
    inhibitQuit: (body) => inhibitQuit(state, body),
    withLocalQuit: (body) => withLocalQuit(state, body),
    lastKbdMacro: undefined,
    startKbdMacro: ({ append } = {}) => change(() => startKbdMacro(state, append)),
    endKbdMacro: () => change(() => endKbdMacro(state)),
    executeKbdMacro: async (macro, macroOptions) => change(() => play(state, macro, macroOptions)),
  };

  const state: State = {
    loop,
    options,
    reader: newReader(() => currentMaps(state, state.scopes), options),
    quitKeys: quitKeysOf(options),
    commands: new Map(),
    codes: new Map(Object.entries({ ...basicCodes, ...options.codes })),
    disabled: new Map(),
    hooks: new Map(),
    presetMaps: presets.map(({ bindings }) => keymap(bindings)).reverse(),
    stack: [],
    base: {},
    pump: () => pump(),
    maps: options.maps ?? [],
    added: [],
    transients: [],
    queue: [],
    unread: [],
    prefixKeys: [],
    recent: [],
    history: [],
    inhibited: 0,
    localQuits: new Set(),
  };
  for (const { commands = {} } of [...presets, options]) defineCommands(state, commands);
  return loop;
}
