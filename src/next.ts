// For Next.js's App Router. A bundler gets `next-in-bundle.ts` in its place.
export { directionOf, matchLocale } from "./locale/choose";
export { withFormatWith } from "./next/config";
export type { NextOptions } from "./next/options";
