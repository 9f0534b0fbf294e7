// The options of `withFormatWith`, checked.
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { invalidOption } from "../base/errors";
import { asText, expectObject } from "../base/expect";
import { checkMessagesOptions } from "../bundling/messages";
import type { MessagesOptions } from "../bundling/options";
import { expectCurrency, expectTimeZone } from "../options/expect-formats";

/** Paths start at the application's folder. */
export interface NextOptions extends MessagesOptions {
  /** Give it, or each reader's price gets the sign of their own region. */
  readonly currency?: string | undefined;
  /** Default: the server's. */
  readonly timeZone?: string | undefined;
  /** The path of a module whose default export has the default tags. */
  readonly tags?: string | undefined;
  /** For routes with no `[locale]`: the path of a module whose default export, a function, gives the locale or a reader. */
  readonly reader?: string | undefined;
}

export type SiteOptions = Omit<NextOptions, keyof MessagesOptions>;

export function splitOptions(given: NextOptions): [MessagesOptions, SiteOptions] {
  const { currency, timeZone, tags, reader, ...messages } = expectObject(given, "options");
  const site = {
    currency: currency === undefined ? undefined : expectCurrency(currency),
    timeZone: timeZone === undefined ? undefined : expectTimeZone(timeZone),
    tags,
    reader,
  };
  return [checkMessagesOptions(messages, "", Object.keys(site)), site];
}

/** The real path of the module that an option names. */
export function findModule(
  root: string,
  name: "tags" | "reader",
  site: SiteOptions,
): string | undefined {
  const given = site[name];
  if (given === undefined) return undefined;
  const path = asText(given) && resolve(root, given);
  return existsSync(path)
    ? realpathSync(path)
    : invalidOption(
        name,
        `the path of a module, with its extension${path && `; there is no ${path}`}`,
      );
}
