title: "X8, C22: the leg that runs out of levels first stops the order"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &X XYZ300118C00050000, side: sell, qty: 10, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *X, side: sell, qty: 10, price: 2.11, capacity: firm}
  - order: {port: BFIX, id: a2, series: *X, side: sell, qty: 10, price: 2.12, capacity: firm}
  - order: {port: BFIX, id: a3, series: *X, side: sell, qty: 10, price: 2.13, capacity: firm}
  - order: {port: BFIX, id: a4, series: *X, side: sell, qty: 10, price: 2.14, capacity: firm}
  - order: {port: BFIX, id: a5, series: *X, side: sell, qty: 10, price: 2.15, capacity: firm}
  - order: {port: BFIX, id: b0, series: &Y XYZ300118C00055000, side: buy, qty: 5, price: 1.00, capacity: firm}
  - order: {port: BFIX, id: b1, series: *Y, side: buy, qty: 10, price: 0.99, capacity: firm}
  - order: {port: BFIX, id: b2, series: *Y, side: buy, qty: 50, price: 0.98, capacity: firm}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 30, price: 1.20,
      legs: [{series: *X, side: buy, ratio: 1}, {series: *Y, side: sell, ratio: 1}]}
    expect:
      complexFilled:
        - {id: v, qty: 5, price: 1.10}
        - {id: v, qty: 5, price: 1.11}
        - {id: v, qty: 5, price: 1.12}
      cancelled: [{id: v, qty: 15, reason: price-level}]
