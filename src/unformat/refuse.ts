import { FormatWithError } from "../base/errors";

export function refuse(reason: string): never {
  throw new FormatWithError("irreversible-template", `This template cannot be reversed: ${reason}`);
}
