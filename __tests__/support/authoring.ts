// The options of a product whose customers write templates.
export const options = {
  delimiters: ["{{", "}}"],
  doubling: "opener",
  trimBlocks: true,
  fields: {
    "user.name": "text",
    "first name": "text",
    total: "number",
    placed: "date",
    took: "duration",
    vip: "boolean",
    extra: "any",
    "tags[]": "text",
    "lines[].sku": "text",
    "lines[].qty": "number",
    "lines[].parts[].id": "text",
  },
  templates: { footer: "Bye" },
};
