title: "C36: a lost connection takes the complex orders of a port that elected it"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.00,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r, side: buy, qty: 5, price: 1.00,
      legs: *legs}
  - drop: {port: AFIX}
    expect:
      cancelled: [{id: v, qty: 5, reason: disconnect}]
  - drop: {port: BFIX}
    expect:
      cancelled: []
