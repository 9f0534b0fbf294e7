import { MissingValueError, quote } from "../base/errors";

export function missingValue(path: string, detail: string): MissingValueError {
  return new MissingValueError("missing-value", `No value for ${quote(path)}${detail}`);
}
