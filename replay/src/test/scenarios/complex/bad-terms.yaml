title: "C5, C6, C28, C35: sizes, prices and senders that are refused"
exchange: exchange.yaml
steps:
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1000000, price: 1.00,
      legs: &legs [{series: &A ABC300118C00050000, side: buy, ratio: 1}, {series: &B ABC300118C00055000, side: sell, ratio: 1}]}
    expect:
      rejected: [{reason: bad-qty}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 500000, price: 1.00,
      legs: &legs2 [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 2}]}
    expect:
      rejected: [{reason: bad-qty}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.005,
      legs: *legs}
    expect:
      rejected: [{reason: bad-price}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 1, price: 1.00, allOrNone: true,
      legs: *legs}
    expect:
      rejected: [{reason: bad-instructions}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 1000000, price: 1.00,
      legs: *legs}
    expect:
      rejected: [{reason: bad-qty}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 500000, price: 1.00,
      legs: *legs2}
    expect:
      rejected: [{reason: bad-qty}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 1, price: 1.005,
      legs: *legs}
    expect:
      rejected: [{reason: bad-price}]
  - complexOrder: {port: AFIX, id: v, side: sell, qty: 1, price: 1.00, allOrNone: true,
      legs: *legs}
    expect:
      rejected: [{reason: bad-instructions}]
  - complexOrder: {port: ANOM, id: v, side: buy, qty: 1, price: 1.00,
      legs: *legs}
    expect:
      rejected: [{reason: not-on-venue}]
  - complexOrder: {port: MSQF, id: v, side: buy, qty: 1, price: 1.00,
      legs: *legs}
    expect:
      rejected: [{reason: not-on-port}]
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 999999, price: 1.00,
      legs: *legs}
    expect:
      rejected: []
      traded: []
      cancelled: []
