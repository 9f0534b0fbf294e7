/** As a compiled message's error does, it has our code and not our class, which would be a third of this bundle. */ import type { ErrorCode } from "../errors";

export function refuse(code: ErrorCode, message: string): never {
  throw Object.assign(new Error(message), { code });
}
