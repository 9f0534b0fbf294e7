import { withFormatWith } from "format-with/next";

const config = { turbopack: { root: import.meta.dirname } };

export default withFormatWith(config, {
  folder: "locales",
  out: "messages",
  defaultLocale: "en",
  currency: "EUR",
  timeZone: "Europe/Vienna",
  tags: "./app/tags.tsx",
});
