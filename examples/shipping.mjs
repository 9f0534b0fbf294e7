import "format-with/register";

const order = {
  Items: [{ Name: "Widget" }],
  Placed: new Date(2014, 1, 28),
  Details: new Map([["Price", 1500]]),
};

console.log(
  "We shipped '<Items[0].Name>' on <Placed:d>. Your <<credit>> card is billed <Details.Price:C>.".formatWith(
    order,
  ),
);
