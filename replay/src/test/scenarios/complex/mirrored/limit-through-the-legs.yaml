title: "X12, C26: a limit more than a dollar through the derived price is refused"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1, price: 4.17,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      rejected: [{reason: price-protection}]
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 1, price: 4.16,
      legs: *legs}
    expect:
      rejected: []
      traded: []
      cancelled: []
