title: "An order goes when any of its legs is no longer listed"
exchange: exchange.yaml
steps:
  - complexOrder: {port: AFIX, id: v1, side: buy, qty: 1, price: 1.00,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: v2, side: sell, qty: 1, price: 2.00,
      legs: *legs}
  - withdraw: {kind: series, name: *B}
    expect:
      cancelled:
        - {id: v1, qty: 1, reason: withdrawn}
        - {id: v2, qty: 1, reason: withdrawn}
  - complexOrder: {port: AFIX, id: v3, side: buy, qty: 1, price: 1.00,
      legs: *legs}
    expect:
      rejected: [{reason: unknown-series}]
