// `${PORT:-8080}`, which a shell reads as a default and .NET as a pattern.
import { invalidFormat } from "../formats/context";
import { shellDefaultIn } from "../formats/slips";
import { asNumber } from "../values/read-value";
import type { BindRules, Field, Run, Writing } from "./types";

/** Text that is there prints as in a shell, and `onMissing: "keep"` leaves the rest to one, so only a number is refused. */
export function unlessShellDefault(format: string, rules: BindRules, usual: Writing): Writing {
  const slip = shellDefaultIn(format, rules);
  if (!slip || rules.hasCustomFormat) return usual;
  const { isSure, reason } = slip;
  function write(value: unknown, run: Run, field: Field): string {
    const isRefused = run.settings.strict || (isSure && asNumber(value) !== undefined);
    return isRefused ? invalidFormat(format, reason) : usual.write(value, run, field);
  }
  return { write, takesMissing: usual.takesMissing };
}
