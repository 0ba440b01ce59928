title: "C23: each turn counts its own levels, and what must fill whole does so within them or not at all"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &X XYZ300118C00050000, side: sell, qty: 10, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *X, side: sell, qty: 10, price: 2.11, capacity: firm}
  - order: {port: BFIX, id: a2, series: *X, side: sell, qty: 10, price: 2.12, capacity: firm}
  - order: {port: BFIX, id: a3, series: *X, side: sell, qty: 10, price: 2.13, capacity: firm}
  - order: {port: BFIX, id: a4, series: *X, side: sell, qty: 10, price: 2.14, capacity: firm}
  - order: {port: BFIX, id: a5, series: *X, side: sell, qty: 10, price: 2.15, capacity: firm}
  - order: {port: BFIX, id: b, series: &Y XYZ300118C00055000, side: buy, qty: 100, price: 1.00, capacity: firm}
  - complexOrder: {port: AFIX, id: whole, side: buy, qty: 21, price: 1.20, tif: fok,
      legs: &legs [{series: *X, side: buy, ratio: 1}, {series: *Y, side: sell, ratio: 1}]}
    expect:
      cancelled: [{id: whole, qty: 21, reason: price-level}]
      traded: []
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 45, price: 1.10,
      legs: *legs}
    expect:
      complexFilled: [{id: v, qty: 10, price: 1.10}]
      cancelled: []
  - replace: {port: AFIX, id: v, newId: v2, qty: 45, price: 1.20}
    expect:
      complexFilled:
        - {id: v2, qty: 10, price: 1.11}
        - {id: v2, qty: 10, price: 1.12}
      cancelled: [{id: v2, qty: 15, reason: price-level}]
  - complexOrder: {port: AFIX, id: all, side: buy, qty: 20, price: 1.20, tif: ioc, allOrNone: true,
      legs: *legs}
    expect:
      complexFilled:
        - {id: all, qty: 10, price: 1.13}
        - {id: all, qty: 10, price: 1.14}
      cancelled: []
