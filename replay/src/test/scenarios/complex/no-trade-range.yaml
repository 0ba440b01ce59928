title: "C19: legs are not held to the Acceptable Trade Range"
exchange: exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &A ABC300118C00050000, side: sell, qty: 1, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *A, side: sell, qty: 1, price: 2.90, capacity: firm}
  - order: {port: BFIX, id: a2, series: *A, side: buy, qty: 1, price: 2.00, capacity: firm}
  - order: {port: BFIX, id: a3, series: *A, side: buy, qty: 1, price: 1.20, capacity: firm}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 2, price: 2.00,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled:
        - {id: v1, qty: 1, price: 1.10}
        - {id: v1, qty: 1, price: 1.90}
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 2, price: 0.10,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v2, qty: 1, price: 0.94}
        - {id: v2, qty: 1, price: 0.14}
