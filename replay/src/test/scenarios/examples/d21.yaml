title: D21, a dollar through the best offer
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 1, price: 2.00, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 1, price: 3.10}
    expect:
      rejected: [{reason: price-protection}]
  - order: {port: AFIX, id: y, side: buy, qty: 1, price: 2.95}
    expect:
      traded: [{seller: A, qty: 1}]
