title: D1, shares round up
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 30, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: B, side: sell, qty: 20, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: C, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 10, price: 1.10}
    expect:
      traded: [{seller: A, qty: 5}, {seller: B, qty: 4}, {seller: C, qty: 1}]
