import type { ErrorCode } from "../errors";

/** Throws an error with our code and not our class, which would be a third of this bundle. A compiled message does the same. */
export function refuse(code: ErrorCode, message: string): never {
  throw Object.assign(new Error(message), { code });
}
