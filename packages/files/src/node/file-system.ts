import * as fs from "node:fs";
import { homedir, tmpdir, userInfo } from "node:os";
import { FileError, hasCode } from "../error.js";
import type { Access, CreateOptions, FileStatus, FileSystem, FileType } from "../file-system.js";
import { asDirectory } from "../names.js";

function reporting<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    const { code = "EIO" } = cause as NodeJS.ErrnoException;
    throw new FileError(code, name, { cause });
  }
}

/** For questions to which any failure just means "no". */
function quietly<Result>(question: () => Result): Result | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}

function typeOf(entry: fs.Stats | fs.Dirent): FileType {
  if (entry.isDirectory()) return "directory";
  return entry.isFile() ? "file" : "other";
}

function stat(name: string): FileStatus | undefined {
  const stats = quietly(() => fs.statSync(name, { throwIfNoEntry: false }));
  return stats && { type: typeOf(stats), modes: stats.mode & 0o7777, size: stats.size };
}

function canAccess(name: string, access: Access): boolean {
  const mode = { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK }[access];
  const allowed = quietly(() => {
    fs.accessSync(name, mode);
    return true;
  });
  return allowed ?? false;
}

function create(name: string, data: Uint8Array, modes: number | undefined): void {
  const descriptor = fs.openSync(name, "wx", modes);
  try {
    // The umask may have withheld some of the bits. Some disks have no modes to set.
    if (modes !== undefined) quietly(() => fs.fchmodSync(descriptor, modes));
    fs.writeFileSync(descriptor, data);
  } finally {
    fs.closeSync(descriptor);
  }
}

function write(name: string, data: Uint8Array, { modes, exclusive }: CreateOptions): void {
  try {
    reporting(name, () => create(name, data, modes));
  } catch (error) {
    if (exclusive || !hasCode(error, "EEXIST")) throw error;
    reporting(name, () => fs.writeFileSync(name, data, { mode: modes }));
  }
}

function home(user?: string): string | undefined {
  if (user === undefined || user === quietly(userInfo)?.username) return homedir();
  // Node has no call for another user's home.
  const accounts = quietly(() => fs.readFileSync("/etc/passwd", "utf8")) ?? "";
  return accounts
    .split("\n")
    .find((account) => account.startsWith(`${user}:`))
    ?.split(":")[5];
}

/** The real file system, with this process's platform, environment and umask. */
export function nodeFileSystem(): FileSystem {
  return {
    platform: process.platform === "win32" ? "windows" : "posix",
    environment: process.env,
    temporaryDirectory: tmpdir(),
    defaultModes: 0o777 & ~process.umask(),
    currentDirectory: () => process.cwd(),
    home,
    stat,
    canAccess,
    readLink: (name) => quietly(() => fs.readlinkSync(name)),
    list: (directory) =>
      reporting(directory, () => fs.readdirSync(directory, { withFileTypes: true })).map((entry) => ({
        name: entry.name,
        type: entry.isSymbolicLink()
          ? (stat(asDirectory(directory) + entry.name)?.type ?? "other")
          : typeOf(entry),
      })),
    read: (name) => reporting(name, () => fs.readFileSync(name)),
    write,
    makeDirectory(name, { modes }) {
      reporting(name, () => fs.mkdirSync(name, { mode: modes }));
      // An inherited set-group-ID bit must survive putting back what the umask withheld.
      if (modes !== undefined) quietly(() => fs.chmodSync(name, (fs.statSync(name).mode & 0o7000) | modes));
    },
    remove: (name) =>
      reporting(name, () => (fs.lstatSync(name).isDirectory() ? fs.rmdirSync(name) : fs.unlinkSync(name))),
    setModes: (name, modes) => reporting(name, () => fs.chmodSync(name, modes)),
  };
}
