// The templates that users hold.
import { placeholdersIn } from "../parse/nodes";
import { toPlaceholder } from "./missing";
import type { Part } from "./parts";
import { renderBound, renderParts, toProgram } from "./program";
import type { Placeholder, Rows, Settings, Tags } from "./types";

export function richRowOf({ rows, lacks }: Settings): NonNullable<Rows["rich"]> {
  return rows.rich ?? lacks("rich", "rich");
}

/** A template as it is at run time; its public type also checks the data. */
export interface UntypedTemplate {
  readonly source: string;
  readonly placeholders: readonly Placeholder[];
  readonly formatWith: (data?: unknown) => string;
  readonly toParts: (data?: unknown) => Part[];
  readonly rich: (data: unknown, tags?: Tags) => unknown[];
}

export function createTemplate(source: string, settings: Settings): UntypedTemplate {
  const program = toProgram(source, settings);
  return {
    source,
    placeholders: placeholdersIn(program.nodes)
      .filter((node) => node.scope !== "literal")
      .map(toPlaceholder),
    formatWith: (data?: unknown): string => renderBound(program, data, settings),
    toParts: (data?: unknown): Part[] => renderParts(program, data, settings),
    rich(data: unknown, tags: Tags = {}): unknown[] {
      const { toParts, assemble } = richRowOf(settings);
      return assemble(toParts(program, data, settings, tags), tags);
    },
  };
}
