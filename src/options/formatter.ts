// `createFormatter`: options bound to the calls.
import { renderSource } from "../render/program";
import { createTemplate, type UntypedTemplate } from "../render/template";
import type { Settings } from "../render/types";
import type { Options } from "./options";
import { toSettings } from "./to-settings";

export interface UntypedFormatter {
  readonly formatWith: (template: string, data?: unknown, options?: Options) => string;
  readonly compile: (template: string, options?: Options) => UntypedTemplate;
}

export function bindSettings(bound: Settings): UntypedFormatter {
  return {
    formatWith: (template, data, options) =>
      renderSource(template, data, toSettings(options, bound)),
    compile: (template, options) => createTemplate(template, toSettings(options, bound)),
  };
}
