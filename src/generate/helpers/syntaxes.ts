// ICU's and i18next's placeholders.
import { categoryOfNumber } from "../../locale/plural-rules";
import { expectCurrency } from "../../options/expect-formats";
import type { PluralType } from "../../parse/blocks";
import type { IntlOptions } from "../../parse/nodes";
import { isGiven } from "../../syntaxes/icu/bind";
import {
  writeIntlCount,
  type IntlSettings,
  type writeIntlNumber,
} from "../../syntaxes/intl-values";
import type { CompiledCall } from "./call";
import { emit, type Finish } from "./finish";
import type { CompiledFormat } from "./formats";
import { required } from "./read";
import { numberOf } from "./values";

export function intlFormat(write: typeof writeIntlNumber, options: IntlOptions): CompiledFormat {
  return (call, value, _, path, finish) => {
    if (call.currency) expectCurrency(call.currency);
    return emit(
      call,
      required(value, path) === null ? "" : write(value, options, call as IntlSettings),
      value,
      finish,
    );
  };
}

/** What an ICU select chooses on. */
export function icuChoice(value: unknown, data: unknown, path: string): unknown {
  const isNothing = value === null || (value === undefined && isGiven(data, path));
  return isNothing ? `${value}` : required(value, path);
}

/** The number that an ICU plural chooses on; null chooses nothing. */
export function icuNumber(call: CompiledCall, value: unknown, path: string): number | null {
  return required(value, path) === null ? null : Number(numberOf(call, value));
}

export function icuLabel(
  call: CompiledCall,
  number: number | null,
  offset: number,
  type: PluralType,
  exact: readonly string[],
): string | null {
  if (number === null) return null;
  return exact.includes(`${number}`)
    ? `${number}`
    : categoryOfNumber(number - offset, type, call.language);
}

export function writeIcuCount(call: CompiledCall, count: number, finish?: Finish): string {
  return emit(call, writeIntlCount(count, call.locale), count, finish);
}
