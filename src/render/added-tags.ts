// Refuses a translation whose own tags the call has no function for, so that it falls back.
import { hasOwn } from "../resolve/kinds";
import { missingValue } from "../resolve/missing-value";
import type { AddedTags, Tags } from "./types";

export function requireAddedTags({ names, areHtml }: AddedTags, tags: Tags | undefined): void {
  const absent = tags ? names.find((name) => !hasOwn(tags, name)) : !areHtml && names[0];
  if (absent) throw missingValue(`<${absent}>`, ": the original has no such tag");
}
