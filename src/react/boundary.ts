// What may cross from a server component to the browser.
import { invalidOption } from "../base/errors";
import { isObject } from "../resolve/kinds";

/** Whether it comes from a "use client" file, and so is only a name on the server. */
export function isClientReference(value: unknown): boolean {
  const hasMembers = isObject(value) || typeof value === "function";
  return hasMembers && Reflect.get(value, "$$typeof") === Symbol.for("react.client.reference");
}

export function isServerFunction(value: unknown): boolean {
  return typeof value === "function" && !isClientReference(value);
}

/** React's own error for a function names no remedy that fits. */
export function requireClientTags(tags: object | undefined, otherwise: string = ""): void {
  if (tags && !isClientReference(tags) && Object.values(tags).some(isServerFunction)) {
    invalidOption("tags", `imported from a "use client" file, to reach the browser${otherwise}`);
  }
}
