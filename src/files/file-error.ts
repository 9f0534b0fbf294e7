import { CatalogueError, placeInFile } from "../base/errors";
import { positionFinder } from "../base/position";

export function invalidFile(
  file: string,
  line: number | undefined,
  reason: string,
  cause?: unknown,
): CatalogueError {
  return new CatalogueError("invalid-file", reason, { file, line, cause });
}

/** A file's error, without the name and line that its message starts with. */
export function reasonOf(error: CatalogueError): string {
  return error.message.slice(placeInFile(error).length);
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "No such file or folder",
  EISDIR: "Expected a file, found a folder",
  ENOTDIR: "Expected a folder, found a file",
  EACCES: "Permission denied",
  ENOSPC: "The disk is full",
};

export function unreadableFile(file: string, cause: unknown): CatalogueError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new CatalogueError("unreadable-file", REASONS[code] ?? message, { file, cause });
}

/** Runs a file-system call, naming the file in its error. */
export function onFile<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw unreadableFile(file, error);
  }
}

/** Runs a recursive parser, which a deeply nested file can take past the end of the stack. */
export function withinStack<Result>(file: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    throw invalidFile(file, undefined, "The file is nested too deeply", error);
  }
}

/** Gives the line, from 1, of any offset in a text. */
export function lineFinder(text: string): (offset: number) => number {
  const positionAt = positionFinder(text);
  return (offset) => positionAt(offset).line;
}
