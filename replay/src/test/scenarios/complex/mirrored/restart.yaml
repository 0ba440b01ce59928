title: "A snapshot keeps a complex order, with its fills and its place"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r1, side: buy, qty: 15, price: 1.10,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r2, side: buy, qty: 5, price: 1.10,
      legs: *legs}
  - restart: {}
  - order: {port: BFIX, id: a, series: *A, side: sell, qty: 6, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: b, series: *B, side: buy, qty: 6, price: 1.00, capacity: firm}
    expect:
      complexFilled:
        - {id: r1, qty: 5, price: 1.10}
        - {id: r2, qty: 1, price: 1.10}
