// Named formatters: the user's, `default`, and those of the features.
import type { ForeignStep } from "../dialects/nodes";
import { hasOwn } from "../resolve/kinds";
import type { Call } from "../syntax/scanner";
import { invalidFormat, type FormatSettings } from "./context";
import { featureOfFormatter, FORMATTER_NAMES, need, type BuiltIn } from "./features";

export function expectArguments({ name, args }: Call, least: number, most: number = least): void {
  if (args.length < least || args.length > most) {
    invalidFormat(name, `takes ${least < most ? `${least} or ` : ""}${most} argument(s)`);
  }
}

const orDefault: BuiltIn = {
  apply(value, { args }, _, call) {
    expectArguments(call, 1);
    return value ?? args[0];
  },
};

function readNames(): Map<string, ReturnType<typeof featureOfFormatter>> {
  const names = ["default", ...Object.values(FORMATTER_NAMES).flat()];
  return new Map(names.map((name) => [name, featureOfFormatter(name)]));
}

/** Each built-in formatter's feature. */
export const owners = /* @__PURE__ */ readNames();

export function isUsersFormatter(name: string, { formatters }: FormatSettings): boolean {
  return !!formatters && hasOwn(formatters, name);
}

/** The user's formatter that a step of another syntax names: in any letter case, and an exact match first. */
export function usersFormatterFor(
  name: string,
  { formatters }: FormatSettings,
): string | undefined {
  const names = Object.keys(formatters ?? {});
  const lower = name.toLowerCase();
  return names.includes(name) ? name : names.find((each) => each.toLowerCase() === lower);
}

export function isUsersStep(step: ForeignStep, settings: FormatSettings): boolean {
  return step.kind === "named" && !!usersFormatterFor(step.name, settings);
}

export function isFormatter(name: string, settings: FormatSettings): boolean {
  return owners.has(name) || isUsersFormatter(name, settings);
}

/** Null goes past every formatter but `default`, and the three that must fill their columns. */
export function takesNull(name: string): boolean {
  return ["default", "left", "right", "center"].includes(name);
}

export function builtInNamed(name: string, settings: FormatSettings): BuiltIn {
  const owner = owners.get(name);
  return owner ? need(owner, name, settings).formatters[name]! : orDefault;
}
