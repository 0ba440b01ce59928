title: "C5: a net price of nothing is a limit, and not a market order"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 3, price: 0.00,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 3, price: 0.00,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v, qty: 3, price: 0.00}
        - {id: r, qty: 3, price: 0.00}
