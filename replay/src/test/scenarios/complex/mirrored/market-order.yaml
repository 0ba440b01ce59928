title: "C6, C7: a market order takes what there is, never rests, and is refused in a limit state"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 12,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled: [{id: v, qty: 10, price: 1.10}]
      cancelled: [{id: v, qty: 2, reason: ioc}]
  - halt: {underlying: ABC, limitState: true, operator: ops}
  - complexOrder: {port: AFIX, id: v2, side: buy, qty: 1,
      legs: *legs}
    expect:
      rejected: [{reason: price-protection}]
