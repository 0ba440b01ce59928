title: "X9, C20, C24: a leg that another market quotes has no limit on its levels"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &A ABC300118C00050000, side: sell, qty: 10, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *A, side: sell, qty: 10, price: 2.11, capacity: firm}
  - order: {port: BFIX, id: a2, series: *A, side: sell, qty: 10, price: 2.12, capacity: firm}
  - order: {port: BFIX, id: a3, series: *A, side: sell, qty: 10, price: 2.13, capacity: firm}
  - order: {port: BFIX, id: a4, series: *A, side: sell, qty: 10, price: 2.14, capacity: firm}
  - order: {port: BFIX, id: a5, series: *A, side: sell, qty: 10, price: 2.15, capacity: firm}
  - order: {port: BFIX, id: b, series: &B ABC300118C00055000, side: buy, qty: 100, price: 1.00, capacity: firm}
  - awayQuote: {market: BATS, series: *A, ask: 2.10, askQty: 10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 70, price: 1.20,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled:
        - {id: v, qty: 10, price: 1.10}
        - {id: v, qty: 10, price: 1.11}
        - {id: v, qty: 10, price: 1.12}
        - {id: v, qty: 10, price: 1.13}
        - {id: v, qty: 10, price: 1.14}
        - {id: v, qty: 10, price: 1.15}
      cancelled: []
  - cancel: {port: AFIX, id: v}
    expect:
      cancelled: [{id: v, qty: 10, reason: user}]
