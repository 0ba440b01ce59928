title: "C18: a market maker's own interest is cancelled before a step is sized"
exchange: ../exchange.yaml
steps:
  - quote: {port: MSQF, series: &A ABC300118C00050000, bid: 2.00, bidQty: 10, ask: 2.10, askQty: 10}
  - quote: {port: MSQF, series: &B ABC300118C00055000, bid: 1.00, bidQty: 10, ask: 1.06, askQty: 10}
  - order: {port: BFIX, id: a, series: *A, side: sell, qty: 4, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: b, series: *B, side: buy, qty: 9, price: 1.00, capacity: firm}
  - complexOrder: {port: MOTTO, id: v, side: buy, qty: 6, price: 1.10,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      quoteCancelled:
        - {series: *A, reason: self-trade}
        - {series: *B, reason: self-trade}
      traded:
        - {series: *A, qty: 4, price: 2.10, buyer: v, seller: a}
        - {series: *B, qty: 4, price: 1.00, buyer: b, seller: v}
