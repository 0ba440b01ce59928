title: "C9, C18: the derived size counts reserve, in whole units"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a, series: &A ABC300118C00050000, side: sell, qty: 20, price: 2.10, display: 2}
  - order: {port: BFIX, id: b, series: &B ABC300118C00055000, side: buy, qty: 9, price: 1.00, capacity: firm}
  - order: {port: BFIX, id: b2, series: *B, side: buy, qty: 50, price: 0.99, capacity: firm}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 8, price: 0.20,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
  # The one contract left at the best price is less than a unit, so legging stops.
    expect:
      complexFilled: [{id: v, qty: 4, price: 0.10}]
      cancelled: []
  - cancel: {port: AFIX, id: v}
    expect:
      cancelled: [{id: v, qty: 4, reason: user}]
