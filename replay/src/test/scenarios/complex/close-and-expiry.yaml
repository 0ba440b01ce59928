title: "A day order ends with its day, and any order with the first of its legs to expire"
exchange: exchange.yaml
steps:
  - complexOrder: {port: AFIX, id: day, side: buy, qty: 1, price: 1.00,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
  - complexOrder: {port: AFIX, id: dated, side: sell, qty: 1, price: 2.00, tif: gtd, expires: 2030-01-09,
      legs: *legs}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00, tif: gtc,
      legs: &legs2 [{series: &L ABC300215C00050000, side: buy, ratio: 1}, {series: *A, side: sell, ratio: 1}]}
  - wait: 24h
    expect:
      cancelled: [{id: day, qty: 1, reason: expired}]
  - wait: 48h
    expect:
      cancelled: [{id: dated, qty: 1, reason: expired}]
  # Only the strategy that has an order was carried, and it has a new number.
  - addStrategy: {port: AFIX, id: s,
      legs: *legs2}
    expect:
      strategyListed: [{strategy: 1, existing: true}]
  - wait: 168h
    expect:
      cancelled: []
  - wait: 48h
    expect:
      cancelled: [{id: v, qty: 1, reason: expired}]
