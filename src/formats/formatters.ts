// Named formatters: the user's, core's `default`, and those of the features.
import { hasOwn } from "../resolve/kinds";
import { invalidFormat, type FormatContext, type FormatRun, type FormatSettings } from "./context";
import { FORMATTER_NAMES, need, type BuiltIn } from "./features";

type Owner = keyof typeof FORMATTER_NAMES;

const orDefault: BuiltIn = { least: 1, most: 1, apply: (value, { args }) => value ?? args[0] };

function readOwners(): Map<string, Owner | undefined> {
  const owners = new Map<string, Owner | undefined>([["default", undefined]]);
  for (const [owner, names] of Object.entries(FORMATTER_NAMES)) {
    for (const name of names) owners.set(name, owner as Owner);
  }
  return owners;
}

const owners = /* @__PURE__ */ readOwners();

export function isUsersFormatter(name: string, { formatters }: FormatSettings): boolean {
  return !!formatters && hasOwn(formatters, name);
}

export function isFormatter(name: string, settings: FormatSettings): boolean {
  return owners.has(name) || isUsersFormatter(name, settings);
}

export function formatterNames({ formatters = {} }: FormatSettings): string[] {
  return [...Object.keys(formatters), ...owners.keys()];
}

/** Null goes past every formatter but `default`, and the three that must fill their columns. */
export function takesNull(name: string): boolean {
  return ["default", "left", "right", "center"].includes(name);
}

export function builtInNamed(name: string, settings: FormatSettings): BuiltIn {
  const owner = owners.get(name);
  if (!owner) return orDefault;
  const formatters: Readonly<Record<string, BuiltIn>> = need(owner, name, settings).formatters;
  return formatters[name]!;
}

export function callFormatter(
  name: string,
  value: unknown,
  context: FormatContext,
  run: FormatRun,
): unknown {
  const { settings } = run;
  if (isUsersFormatter(name, settings)) return settings.formatters![name]!(value, context);
  const { least, most, apply } = builtInNamed(name, settings);
  const { length } = context.args;
  if (length < least || length > most) {
    invalidFormat(name, `takes ${least < most ? `${least} or ` : ""}${most} argument(s)`);
  }
  return apply(value, context, run);
}
