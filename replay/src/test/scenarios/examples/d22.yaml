title: D22, one percent through it
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 1, price: 150.00, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 1, price: 151.60}
    expect:
      rejected: [{reason: price-protection}]
  - order: {port: AFIX, id: y, side: buy, qty: 1, price: 151.40}
    expect:
      traded: [{seller: A, qty: 1}]
