// Files are written whole or not at all, whatever kills the process or fills the disk.
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile } from "../files/file-error";
import { holdSignals } from "./signals";

const DRAFT = /^\..*\.format-with-(\d+)\.tmp$/;

function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.format-with-${process.pid}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Clears away what a run that was killed has left. */
export function removeOldDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = DRAFT.exec(name)?.[1];
    if (pid && !isRunning(+pid)) rmSync(join(folder, name), { force: true });
  }
}

type Files = readonly (readonly [path: string, text: string | Uint8Array])[];

/** Gives where the files went. No file is replaced until all are written. A link is written through, and a file keeps its permissions. */
export function replaceFiles(files: Files): string[] {
  holdSignals();
  const targets: string[] = [];
  try {
    for (const [path, text] of files) {
      onFile(path, () => {
        const stats = statSync(path, { throwIfNoEntry: false });
        const target = stats ? realpathSync(path) : path;
        mkdirSync(dirname(target), { recursive: true });
        targets.push(target);
        writeFileSync(draftOf(target), text);
        if (stats) chmodSync(draftOf(target), stats.mode);
      });
    }
    for (const target of targets) onFile(target, () => renameSync(draftOf(target), target));
  } finally {
    for (const target of targets) rmSync(draftOf(target), { force: true });
  }
  return targets;
}

export function writeWhole(files: Files): void {
  for (const folder of new Set(replaceFiles(files).map(dirname))) removeOldDrafts(folder);
}

// Tools put their own lines, such as a licence, above a generated file's first.
const HEAD_LENGTH = 4000;

/** Whether a file with this text is one that starts with `header`, or all that is left of one. */
export function isOurs(text: string, header: string): boolean {
  const line = header.trim();
  return text.slice(0, HEAD_LENGTH).includes(line) || line.startsWith(text.trim());
}
