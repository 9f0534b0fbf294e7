// What `format-with/next` is to a bundler, so that a proxy or a component gets none of the build's tools.
export { directionOf, matchLocale } from "./locale/choose";

/** An application may import its configuration to read it. Next.js itself has run the real one. */
export function withFormatWith<Config>(config: Config): Config {
  return config;
}
