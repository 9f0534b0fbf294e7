// Customers write their own notification: check it, save it, and render it with only what they may see.
import { checkTemplate, formatWith, untrustedLimits } from "format-with";

const options = {
  fields: {
    "customer.name": { kind: "text" },
    total: { kind: "number" },
    currency: { kind: "currency" },
    "lines[].sku": { kind: "text" },
    "lines[].quantity": { kind: "integer" },
  },
  templates: { footer: "Sent by Example Shop" },
  limits: untrustedLimits,
};
const saved = new Map();

function save(shop, template) {
  const problems = checkTemplate(template, options);
  for (const { line, column, message } of problems) console.log(`${line}:${column} ${message}`);
  if (!problems.length) saved.set(shop, template);
}

save("north", "Hi <customer.nmae:uper>");
save(
  "north",
  `Hi <customer.name>,
<lines:list("\\n") each(line, n)[<n>. <line.quantity> x <line.sku>]>
<total:currency(<currency>)><if total over 100 then[, with free shipping]>
<@footer>`,
);

const order = {
  customer: { name: "Ada", passwordHash: "never readable" },
  total: 120,
  currency: "EUR",
  lines: [{ sku: "Notebook", quantity: 2, cost: 31 }],
};
console.log(formatWith(saved.get("north"), order, options));
