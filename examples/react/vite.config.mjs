import formatWith from "format-with/plugin";

const messages = { folder: "locales", out: "messages", defaultLocale: "en" };

export default { plugins: [formatWith.vite({ messages })] };
