// A catalogue's option `formats`, checked.
import { invalidOption } from "../base/errors";
import { expectObject, unknownOption } from "../base/expect";
import { suggest } from "../base/suggest";
import { findFaultInStyle } from "../locale/named-styles";
import type { IcuFormats } from "../options/options";
import type { IntlOptions } from "../parse/nodes";
import type { IcuStyles } from "../parse/states/cursor";

const TYPES = ["number", "date", "time"];

function toStyle(type: string, given: unknown, name: string): IntlOptions {
  const options: Record<string, IntlOptions[string]> = {};
  for (const [option, value] of Object.entries(expectObject(given, name))) {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
      options[option] = value;
    } else if (value !== undefined) {
      invalidOption(`${name}.${option}`, "text, a number or a boolean");
    }
  }
  const fault = findFaultInStyle(type === "number" ? "NumberFormat" : "DateTimeFormat", options);
  return fault ? invalidOption(name, fault) : options;
}

export function toIcuStyles(formats: IcuFormats): IcuStyles {
  const types = Object.entries(expectObject(formats, "formats")).map(([type, styles = {}]) => {
    const name = `formats.${type}`;
    if (!TYPES.includes(type)) unknownOption(name, suggest(type, TYPES));
    const named = Object.entries(expectObject(styles, name)).map(
      ([style, given]) => [style, toStyle(type, given, `${name}.${style}`)] as const,
    );
    return [type, Object.fromEntries(named)] as const;
  });
  return Object.fromEntries(types);
}
