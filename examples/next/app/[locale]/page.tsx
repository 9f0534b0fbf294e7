import { Message } from "format-with/react";
import * as m from "../../messages/all.mjs";
import { readerFor } from "../reader";
import { Cart } from "./cart";

export default async function Page({ params }: PageProps<"/[locale]">) {
  const reader = readerFor((await params).locale);
  return (
    <main>
      <h1>{m.title({}, reader)}</h1>
      <p id="welcome">
        <Message
          of={m.welcome}
          reader={reader}
          data={{ Name: "Ada O'Neil" }}
          tags={{
            a: (children, { href }) => <a href={href}>{children}</a>,
            b: (children) => <b>{children}</b>,
            br: () => <br />,
          }}
        />
      </p>
      <Cart until="2027-03-01T23:30:00Z" />
    </main>
  );
}
