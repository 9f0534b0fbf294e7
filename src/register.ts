import { formatWith } from "./api";
import type { Options } from "./options/options";
import type { Exact, Needs, WithoutData } from "./typing/calls";
import type { AnyData, Checked } from "./typing/check-data";

declare global {
  interface String {
    /** Fills this template with data. */
    formatWith<Text extends string>(this: Text & WithoutData<Needs<Text, object>>): string;
    formatWith<Text extends string, const Data extends AnyData>(
      this: Text,
      data: Checked<Data, Needs<Text, object>>,
    ): string;
    formatWith<
      Text extends string,
      const Data extends AnyData,
      const Given extends Options = Options,
    >(
      this: Text,
      data: Checked<Data, Needs<Text, Given>>,
      options: Exact<Given, Options> | undefined,
    ): string;
  }
}

Object.defineProperty(String.prototype, "formatWith", {
  configurable: true,
  writable: true,
  value(this: unknown, data?: unknown, options?: Options): string {
    return formatWith(String(this), data, options);
  },
});

// Without an export, the build takes this file for CommonJS, and nothing that it imports can be shaken out.
export {};
