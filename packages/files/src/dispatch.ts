import type { FileNameHandler, FileOperations } from "./operations.js";

/** The handlers that match, the one whose match starts last coming first. */
function matching(handlers: readonly FileNameHandler[], name: string): FileNameHandler[] {
  return handlers
    .map((handler) => ({ handler, start: name.search(handler.pattern) }))
    .filter(({ start }) => start >= 0)
    .sort((first, second) => second.start - first.start)
    .map(({ handler }) => handler);
}

/** Offers each operation to `handlers`, and gives it to `ordinary` if none takes it. */
export function dispatchTo(
  handlers: readonly FileNameHandler[],
  ordinary: FileOperations,
  defaultDirectory: () => string,
): FileOperations {
  const taken = new Map<FileNameHandler, Partial<FileOperations>>();

  function operationsOf(handler: FileNameHandler): Partial<FileOperations> {
    const others = handlers.filter((other) => other !== handler);
    const operations =
      taken.get(handler) ?? handler.operations(dispatchTo(others, ordinary, defaultDirectory));
    taken.set(handler, operations);
    return operations;
  }

  /** Who performs `operation`: a handler of the first of `names` that has one, or else no handler. */
  function owner(operation: keyof FileOperations, ...names: string[]): FileOperations {
    const candidates = names.flatMap((name) => matching(handlers, name)).map(operationsOf);
    return (candidates.find((operations) => operations[operation]) as FileOperations | undefined) ?? ordinary;
  }

  function expand(name: string, directory = defaultDirectory()): string {
    const isRelative = !/^[/~]/.test(name);
    return owner("expand", name, ...(isRelative ? [directory] : [])).expand(name, directory);
  }

  function onDisk<Result>(
    operation: keyof FileOperations,
    name: string,
    perform: (operations: FileOperations, file: string) => Result,
  ): Result {
    const file = expand(name);
    return perform(owner(operation, file), file);
  }

  return {
    expand,
    substitute: (name) => owner("substitute", name).substitute(name),
    split: (name) => owner("split", name).split(name),
    relative: (name, directory = defaultDirectory()) =>
      owner("relative", name, directory).relative(name, directory),
    abbreviate: (name) => owner("abbreviate", name).abbreviate(name),
    truename: (name) => owner("truename", expand(name)).truename(name),
    stat: (name) => onDisk("stat", name, (to, file) => to.stat(file)),
    canAccess: (name, access) => onDisk("canAccess", name, (to, file) => to.canAccess(file, access)),
    readLink: (name) => onDisk("readLink", name, (to, file) => to.readLink(file)),
    list: (name) => onDisk("list", name, (to, file) => to.list(file)),
    read: (name) => onDisk("read", name, (to, file) => to.read(file)),
    readLiterally: (name) => onDisk("readLiterally", name, (to, file) => to.readLiterally(file)),
    write: (name, data, options) => onDisk("write", name, (to, file) => to.write(file, data, options)),
    makeDirectory: (name, options) =>
      onDisk("makeDirectory", name, (to, file) => to.makeDirectory(file, options)),
    remove: (name) => onDisk("remove", name, (to, file) => to.remove(file)),
    setModes: (name, modes) => onDisk("setModes", name, (to, file) => to.setModes(file, modes)),
  };
}
