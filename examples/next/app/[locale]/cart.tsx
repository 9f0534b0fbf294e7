"use client";

import { Message } from "format-with/react";
import { useState } from "react";
import { useMessages } from "../../messages/next.mjs";

export function Cart({ until }: { until: string }) {
  const m = useMessages();
  const [count, setCount] = useState(1);
  return (
    <>
      <p id="items">{m["cart.items"]({ Count: count, Total: count * 49.5 })}</p>
      <button onClick={() => setCount(count + 1)}>{m["cart.add"]()}</button>
      <p id="held">
        <Message
          of={m["cart.held"]}
          data={{ Until: until }}
          tags={{ link: (children) => <a href="#terms">{children}</a> }}
        />
      </p>
    </>
  );
}
