// The same messages, compiled ahead of time: this page ships no parser and no engine.
import { Message } from "format-with/react";
import { createRoot } from "react-dom/client";
import { load } from "./messages/index.mjs";

const m = await load(navigator.languages, { currency: "EUR", timeZone: "Europe/Vienna" });

createRoot(document.getElementById("app")).render(
  <>
    <p id="cart">{m.cart({ Count: 2, Total: 999 })}</p>
    <p id="terms">
      <Message of={m.terms} tags={{ link: (children) => <a href="#terms">{children}</a> }} />
    </p>
  </>,
);
