title: "X6, C5: a ratio spread trades at a negative price"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 8, price: -0.12,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
    expect:
      traded:
        - {series: *A, qty: 5, price: 2.00, buyer: 123A, seller: v}
        - {series: *B, qty: 10, price: 1.06, buyer: v, seller: 123A}
      complexFilled: [{id: v, qty: 5, price: -0.12}]
  - cancel: {port: AFIX, id: v}
    expect:
      cancelled: [{id: v, qty: 3, reason: user}]
