title: "C36: the Kill Switch takes complex orders, and blocks new ones and new strategies"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.00,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - kill: {port: AFIX, id: k}
    expect:
      cancelled: [{id: v, qty: 5, reason: kill-switch}]
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 5, price: 1.00,
      legs: *legs}
    expect:
      rejected: [{reason: killed}]
  - addStrategy: {port: AFIX, id: s,
      legs: *legs}
    expect:
      rejected: [{reason: killed}]
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 5, price: 1.00,
      legs: *legs}
    expect:
      rejected: []
      traded: []
      cancelled: []
