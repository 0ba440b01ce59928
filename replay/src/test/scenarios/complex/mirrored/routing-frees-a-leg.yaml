title: "C31: an away quote that routing has used up no longer holds an order back"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a, series: &A ABC300118C00050000, side: sell, qty: 10, price: 2.15, capacity: firm}
  - order: {port: BFIX, id: b, series: &B ABC300118C00055000, side: buy, qty: 10, price: 1.00, capacity: firm}
  - awayQuote: {market: BATS, series: *A, ask: 2.02, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 10, price: 1.20,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled: []
  - order: {port: BFIX, id: r, series: *A, side: buy, qty: 10, price: 2.02, capacity: firm, flash: false}
    expect:
      routed: [{id: r, series: *A, qty: 10, price: 2.02}]
      complexFilled: [{id: v, qty: 10, price: 1.15}]
