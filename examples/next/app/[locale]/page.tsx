import { Message } from "format-with/react";
import { getMessages } from "../../messages/next.mjs";
import { Cart } from "./cart";

export default async function Page() {
  const m = await getMessages();
  return (
    <main>
      <h1>{m.title()}</h1>
      <p id="welcome">
        <Message of={m.welcome} data={{ Name: "Ada O'Neil" }} />
      </p>
      <Cart until="2027-03-01T23:30:00Z" />
    </main>
  );
}
