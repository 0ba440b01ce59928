title: "C30: orders wait while a leg is halted, and are uncrossed when it reopens"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - halt: {series: *B, operator: ops}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 3, price: 1.02,
      legs: &legs [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 5, price: 1.04, tif: opg,
      legs: *legs}
    expect:
      rejected: []
      traded: []
      cancelled: []
  - complexOrder: {port: AFIX, id: now, side: buy, qty: 1, price: 1.04, tif: ioc,
      legs: *legs}
    expect:
      rejected: [{reason: wrong-phase}]
  - reopen: {series: *B, operator: ops}
    expect:
      complexFilled:
        - {id: r, qty: 3, price: 1.04, taker: true}
        - {id: v, qty: 3, price: 1.04}
      cancelled: [{id: v, qty: 2, reason: opening}]
