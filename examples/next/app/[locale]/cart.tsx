"use client";

import { Message, useReader } from "format-with/react";
import { useState } from "react";
import * as m from "../../messages/all.mjs";

export function Cart({ until }: { until: string }) {
  const reader = useReader();
  const [count, setCount] = useState(1);
  return (
    <>
      <p id="items">{m["cart.items"]({ Count: count, Total: count * 49.5 }, reader)}</p>
      <button onClick={() => setCount(count + 1)}>{m["cart.add"]({}, reader)}</button>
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
