title: "C29: a market order trades no further than the bounds of its spread"
exchange: exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 1.05, bidQty: 10, ask: 6.01, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      cancelled: [{id: v1, qty: 1, reason: ioc}]
      traded: []
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 1,
      legs: *legs}
    expect:
      cancelled: [{id: v2, qty: 1, reason: ioc}]
      traded: []
  - quote: {port: MSQF, series: *A, bid: 1.06, bidQty: 10, ask: 6.00, askQty: 10}
  - complexOrder: {port: AFIX, id: v3, side: buy, qty: 1,
      legs: *legs}
    expect:
      complexFilled: [{id: v3, qty: 1, price: 5.00}]
  - complexOrder: {port: AFIX, id: v4, side: sell, qty: 1,
      legs: *legs}
    expect:
      complexFilled: [{id: v4, qty: 1, price: 0.00}]
