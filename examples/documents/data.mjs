export const order = {
  number: 1042,
  placed: "2026-03-01",
  customer: { name: "Ada", email: "ada+shop@example.com", vip: false },
  address: "R&D, 1 Mill Lane\nDublin",
  country: "IE",
  tags: ["gift"],
  lines: [
    { name: "Crème brûlée", qty: 2, cents: 450, note: "No nuts" },
    { name: "Salt & pepper", qty: 1, cents: 1005 },
  ],
  total: 19.05,
  paid: false,
  payments: [{ amount: 5 }, { amount: 2.5 }],
};

export const week = {
  orders: 12,
  alerts: new Map([
    [
      "Stock",
      [
        { title: "Ink is low", level: "high" },
        { title: "Pens arrived", level: "low" },
      ],
    ],
    ["Payments", []],
  ]),
  reviews: ["Good", "Quick", "Well packed"],
};
