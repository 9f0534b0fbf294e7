// A formatter as the old engines call a helper or a filter, for the samples.
import type { Formatter } from "../formats/context";
import { fullSettings } from "../options/defaults";
import { toSettings } from "../options/to-settings";
import { renderSource } from "../render/program";

/** It is called through a template, so that it gets a real context. The old engines call a helper for null too. */
export function asHelper(formatter: Formatter): (value?: unknown, ...args: unknown[]) => unknown {
  return (value, ...args) => {
    let result: unknown;
    const call: Formatter = (_, context) => {
      result = formatter(value, {
        ...context,
        args: args.map((each) => `${(each ?? "") as string}`),
      });
      return "";
    };
    renderSource('<"":call>', {}, toSettings({ formatters: { call } }, fullSettings));
    return result;
  };
}
