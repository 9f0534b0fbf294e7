// Liquid, as LiquidJS renders it with its default options.
import { quote } from "../../base/errors";
import { asHelper } from "../as-helper";
import type { Dialect } from "../dialect";
import { loadLiquid, plainLiquid, type Token } from "./engine";
import { TagWriter } from "./tags";

export const liquid: Dialect = {
  trimsBlocks: false,
  read(text) {
    const engine = plainLiquid();
    try {
      const templates = engine.parse(text);
      return (writer) => new TagWriter(writer).writeAll(templates);
    } catch (error) {
      const { message, token } = error as Error & { token?: Token };
      const [, tag] = /^tag "(.*)" not found/.exec(message) ?? [];
      return {
        message,
        offset: token?.input === text ? token.begin : 0,
        cause: tag && `the tag ${quote(tag)}`,
      };
    }
  },
  renderer(text, { partials, formatters }) {
    const engine = new (loadLiquid().Liquid)({ templates: { ...partials } });
    for (const [name, formatter] of Object.entries(formatters)) {
      engine.registerFilter(name, asHelper(formatter));
    }
    const templates = engine.parse(text);
    // A render may count in its data.
    return (data) => engine.renderSync(templates, { ...(data as object) }) as string;
  },
};
