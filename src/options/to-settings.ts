// Options in, settings out.
import { invalidOption } from "../base/errors";
import { expectObject } from "../base/expect";
import { defaultLimits } from "../base/limits";
import { withSymbols } from "../locale/locale";
import { mergeRows } from "../render/defaults";
import type { MessageSyntax, Rows, Settings } from "../render/types";
import { hasOwn, isObject } from "../resolve/kinds";
import type { Feature, Options, UseOption, Widened } from "./options";
import { refuseUnknown, SETTERS, type Draft, type SetOptions } from "./setters";

/** A feature as it is at run time. */
export interface FeatureRows extends Feature {
  readonly rows: Rows;
}

function useFeatures(draft: Draft, use: readonly Partial<FeatureRows>[]): void {
  const features: typeof use = Array.isArray(use) ? use : [{}];
  for (const feature of features) {
    const { name, rows } = { ...feature };
    if (!name || !rows) invalidOption("use", "a list of features");
    draft.rows = mergeRows(draft.rows, rows);
    draft.features = [...draft.features, name];
  }
}

function useSyntax(draft: Draft, syntax: MessageSyntax): void {
  const settings = isObject(syntax) && "settings" in syntax && syntax.settings;
  Object.assign(draft, settings || invalidOption("syntax", "imported from format-with/syntaxes"));
}

function isSettable(name: string): name is keyof SetOptions {
  return hasOwn(SETTERS, name);
}

function set<Name extends keyof SetOptions>(
  draft: Draft,
  name: Name,
  value: SetOptions[Name] | undefined,
): void {
  if (value !== undefined) SETTERS[name](draft, value, name);
}

/** All that binding depends on, but for the delimiters and the syntax. */
function bindingKeyOf(settings: Settings): string {
  const { formatterNames, hasCustomFormat, fields, described, ignoreCase, limits } = settings;
  const features = settings.features.filter((name) => name !== "rich");
  const paths = fields && [ignoreCase, fields, described];
  const width = Math.max(limits.width, defaultLimits.width);
  return JSON.stringify([features, formatterNames, hasCustomFormat, paths, `${width}`]);
}

/** `base`, with these options on top. */
export function toSettings(
  options: Widened<Options & UseOption> | undefined,
  base: Settings,
): Settings {
  if (options === undefined) return base;
  const draft: Draft = { ...base };
  const { use, syntax } = expectObject(options, "options");
  // These go first, since other options need them or override what they set.
  if (use !== undefined) useFeatures(draft, use);
  if (syntax !== undefined) useSyntax(draft, syntax);
  for (const name of Object.keys(options)) {
    if (isSettable(name)) set(draft, name, options[name]);
    else if (name !== "use" && name !== "syntax" && Reflect.get(options, name) !== undefined) {
      refuseUnknown(draft, name, [...Object.keys(SETTERS), "syntax"]);
    }
  }
  if (draft.symbols) draft.locale = withSymbols(draft.locale, draft.symbols);
  const bindsAlike =
    use === undefined &&
    draft.formatterNames === base.formatterNames &&
    draft.hasCustomFormat === base.hasCustomFormat &&
    draft.fields === base.fields &&
    draft.ignoreCase === base.ignoreCase &&
    Math.max(draft.limits.width, base.limits.width) <= defaultLimits.width;
  if (!bindsAlike) draft.bindingKey = bindingKeyOf(draft);
  return draft;
}
