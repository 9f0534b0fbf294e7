// Registered symbols, so that the ESM and CommonJS builds recognise each other's values.

/** The method by which a value formats itself: `[formatSymbol](format, context)`. */
export const formatSymbol: unique symbol = /* @__PURE__ */ Symbol.for("format-with.format");

/** Marks text that `escape` leaves alone. Parsed data cannot hold a symbol, so only code sets it. */
export const trustedSymbol: unique symbol = /* @__PURE__ */ Symbol.for("format-with.trusted");

/** On a `formatWith` that has options bound to it, those options. A compiled call finds its locale there. */
export const boundSymbol: unique symbol = /* @__PURE__ */ Symbol.for("format-with.bound");
