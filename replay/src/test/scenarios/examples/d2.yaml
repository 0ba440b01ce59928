title: D2, each share is worked out from what is left
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: B, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: C, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 7, price: 1.10}
    expect:
      traded: [{seller: A, qty: 3}, {seller: B, qty: 2}, {seller: C, qty: 2}]
