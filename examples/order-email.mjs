import { compile } from "format-with";

const email = compile(
  `<Customer:select null[Hello] other[Dear <.Name>]>,

Your <Lines.length:plural one[item ships] other[<.> items ship]> on <Ships:dddd d MMMM>:
<Lines:list("\\n") each[  <.Qty> x <.Name>]>

We will charge <Total:C>. This is your <Orders:ordinal one[<.>st] two[<.>nd] few[<.>rd] other[<.>th]> order.
Note: <Note:default("none")>`,
  { locale: "en-GB" },
);

console.log(
  email.formatWith({
    Customer: { Name: "Ada" },
    Lines: [
      { Qty: 2, Name: "Notebook" },
      { Qty: 1, Name: "Fountain pen" },
    ],
    Ships: "2026-03-02",
    Total: "1042.50",
    Orders: 3,
  }),
);
