title: "V2: a leg with no market is priced near its last sale, even behind a leg with no price at all"
exchange: exchange.yaml
steps:
  - order: {port: MOTTO, id: b, series: &B ABC300118C00055000, side: buy, qty: 1, price: 1.03}
  - order: {port: BFIX, id: s, series: *B, side: sell, qty: 1, price: 1.03}
  - complexOrder: {port: BFIX, id: r, side: sell, qty: 1, price: 1.00,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00, legs: *legs}
    expect:
      traded: [{series: *A, price: 2.03}, {series: *B, price: 1.03}]
