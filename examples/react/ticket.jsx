// The same messages, compiled ahead of time: this page ships no parser and no engine.
import { createElement, Fragment } from "react";
import { createRoot } from "react-dom/client";
import { load } from "./messages/index.mjs";

const m = await load(navigator.languages);

// React wants keys in an array, and none on children that are passed one by one.
const spread = (pieces) => createElement(Fragment, null, ...pieces);
const tags = { link: (children) => <a href="#terms">{spread(children)}</a> };

createRoot(document.getElementById("app")).render(
  <>
    <p id="cart">{m.cart({ Count: 2, Total: 999 }, { currency: "EUR" })}</p>
    <p id="terms">{spread(m.terms({}, { tags }))}</p>
  </>,
);
