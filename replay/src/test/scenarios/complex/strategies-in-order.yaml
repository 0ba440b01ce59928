title: "C31: strategies are uncrossed in the order that they were listed"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - quote: {port: MSQF, series: &C ABC300118C00060000, bid: 0.40, bidQty: 10, ask: 0.50, askQty: 10}
  - addStrategy: {port: AFIX, id: s,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *C, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1, price: 1.08,
      legs: &legs2 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 1, price: 1.68,
      legs: *legs}
  - order: {port: BFIX, id: s1, series: *A, side: sell, qty: 1, price: 2.08, capacity: firm}
    expect:
      complexFilled: [{id: v2, qty: 1, price: 1.68}]
  - cancel: {port: AFIX, id: v1}
    expect:
      cancelled: [{id: v1, qty: 1, reason: user}]
  - complexOrder: {port: AFIX, id: v3, side: sell, qty: 1, price: 0.96,
      legs: *legs2}
  - complexOrder: {port: AFIX, id: v4, side: sell, qty: 1, price: 1.52,
      legs: *legs}
  - order: {port: BFIX, id: b1, series: *A, side: buy, qty: 1, price: 2.02, capacity: firm}
    expect:
      complexFilled: [{id: v4, qty: 1, price: 1.52}]
