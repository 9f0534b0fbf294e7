import { textSettings } from "./options/defaults";
import type { Options, Widened } from "./options/options";
import { toSettings } from "./options/to-settings";
import { renderSource } from "./render/program";
import type { Settings } from "./render/types";
import { boundSymbol } from "./resolve/symbols";
import type { WithoutData } from "./typing/calls";
import type { AnyData } from "./typing/check-data";
import type { Checked } from "./typing/checked";
import type { Exact, Merged, Needs } from "./typing/given-options";
import type { RegisteredOptions } from "./typing/register";

declare global {
  interface String {
    /** Fills this template with data. */
    formatWith<Text extends string>(
      this: Text & WithoutData<Needs<Text, RegisteredOptions>>,
    ): string;
    formatWith<Text extends string, const Data extends AnyData>(
      this: Text,
      data: Checked<Data, Needs<Text, RegisteredOptions>>,
    ): string;
    formatWith<
      Text extends string,
      const Data extends AnyData,
      const Given extends Widened<Options> = Options,
    >(
      this: Text,
      data: Checked<Data, Needs<Text, Merged<RegisteredOptions, Given>>>,
      options: Exact<Given, Options> | undefined,
    ): string;
  }
}

/** On a method that `setDefaults` made. Registered, since a program may load both the ESM and the CommonJS build. */
const HAS_DEFAULTS = Symbol.for("format-with.defaults");

function install(defaults: Settings, marks: object): void {
  function formatWith(this: unknown, data?: unknown, options?: Options): string {
    return renderSource(String(this), data, toSettings(options, defaults));
  }
  Object.defineProperty(String.prototype, "formatWith", {
    configurable: true,
    writable: true,
    value: Object.assign(formatWith, marks),
  });
}

/** The options of every `"…".formatWith`, and of no other call. A call's own go on top, and these replace any set before. */
export function setDefaults<const Given extends Widened<Options> = Options>(
  options: Exact<Given, Options>,
): void {
  install(toSettings(options, textSettings), {
    [HAS_DEFAULTS]: true,
    [boundSymbol]: { ...options },
  });
}

if (!(HAS_DEFAULTS in Object(Reflect.get(String.prototype, "formatWith")))) {
  install(textSettings, { [boundSymbol]: {} });
}
