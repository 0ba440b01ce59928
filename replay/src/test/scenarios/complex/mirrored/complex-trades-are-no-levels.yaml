title: "C22: trades on the complex book use up no levels"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &X XYZ300118C00050000, side: sell, qty: 10, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *X, side: sell, qty: 10, price: 2.11, capacity: firm}
  - order: {port: BFIX, id: b, series: &Y XYZ300118C00055000, side: buy, qty: 100, price: 1.00, capacity: firm}
  - complexOrder: {port: BFIX, id: r7, side: sell, qty: 1, price: 1.07,
      legs: &legs [{series: *X, side: buy, ratio: 1}, {series: *Y, side: sell, ratio: 1}]}
  - complexOrder: {port: BFIX, id: r8, side: sell, qty: 1, price: 1.08,
      legs: *legs}
  - complexOrder: {port: BFIX, id: r9, side: sell, qty: 1, price: 1.09,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 23, price: 1.20,
      legs: *legs}
    expect:
      cancelled: []
  - cancel: {port: AFIX, id: v}
    expect:
      rejected: [{reason: unknown-order}]
