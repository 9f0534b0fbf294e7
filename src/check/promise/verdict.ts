// How sure a failure is decides how it is reported.
import type { Diagnostic, Found } from "../diagnostic";

/** Where the fields are not described, nothing is said of what may fail, and what always fails is only a warning. */
export function reported(found: Found, isDescribed: boolean): Diagnostic | undefined {
  if (!found || isDescribed) return found || undefined;
  return found.code === "may-fail" ? undefined : { ...found, severity: "warning" };
}
