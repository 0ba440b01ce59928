title: "C11, C13: a resting price outside the legs is brought to the nearest that they allow"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 5, price: 2.90,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: buy, ratio: 1}]}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 3.10,
      legs: *legs}
    expect:
      complexFilled:
        - {id: v, qty: 5, price: 3.00}
        - {id: r, qty: 5, price: 3.00}
