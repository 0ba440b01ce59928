title: "A mass cancel takes complex orders by class, by strategy or by kind"
exchange: exchange.yaml
steps:
  - order: {port: AFIX, id: one, series: &A ABC300118C00050000, side: buy, qty: 1, price: 1.00, capacity: firm}
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1, price: 1.00,
      legs: [{series: *A, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 1, price: 2.00,
      legs: [{series: *A, side: buy, ratio: 1}, {series: &C ABC300118C00060000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v3, side: sell, qty: 1, price: 2.00,
      legs: &legs [{series: &X XYZ300118C00050000, side: buy, ratio: 1}, {series: &Y XYZ300118C00055000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v4, side: buy, qty: 1, price: 1.00,
      legs: *legs}
  - massCancel: {port: AFIX, id: m1, strategy: 2}
    expect:
      cancelled: [{id: v2, qty: 1, reason: user}]
  - massCancel: {port: AFIX, id: m2, underlying: ABC, simple: false}
    expect:
      cancelled: [{id: v1, qty: 1, reason: user}]
  - massCancel: {port: AFIX, id: m3, complex: false}
    expect:
      cancelled: [{id: one, qty: 1, reason: user}]
  - massCancel: {port: AFIX, id: m4}
    expect:
      cancelled:
        - {id: v3, qty: 1, reason: user}
        - {id: v4, qty: 1, reason: user}
