title: "X4, C10, C12: a customer on a leg is filled before the complex book trades at that price"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - order: {port: BFIX, id: cust, series: *A, side: sell, qty: 2, price: 2.10, capacity: customer}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 5, price: 1.10,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 8, price: 1.10,
      legs: *legs}
    expect:
      - accepted: {id: v}
      - traded: {series: *A, qty: 2, price: 2.10, buyer: v, seller: cust}
      - traded: {series: *B, qty: 2, price: 1.00, buyer: 123A, seller: v}
      - complexFilled: {id: v, qty: 2, price: 1.10}
      - traded: {series: *A, qty: 5, price: 2.10, buyer: v, seller: r}
      - traded: {series: *B, qty: 5, price: 1.00, buyer: r, seller: v}
      - complexFilled: {id: v, qty: 5, price: 1.10}
      - complexFilled: {id: r, qty: 5, price: 1.10}
      - traded: {series: *A, qty: 1, price: 2.10, buyer: v, seller: 123A}
      - traded: {series: *B, qty: 1, price: 1.00, buyer: 123A, seller: v}
      - complexFilled: {id: v, qty: 1, price: 1.10}
