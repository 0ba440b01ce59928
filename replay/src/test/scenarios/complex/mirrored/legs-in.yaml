title: "X1, C9, C15: an order legs in up to the derived size, and the rest waits"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 15, price: 1.10,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      traded:
        - {series: *A, qty: 10, price: 2.10, buyer: v, seller: 123A}
        - {series: *B, qty: 10, price: 1.00, buyer: 123A, seller: v}
      complexFilled: [{id: v, qty: 10, price: 1.10, leggedIn: true}]
      cancelled: []
  - cancel: {port: AFIX, id: v}
    expect:
      cancelled: [{id: v, qty: 5, reason: user}]
