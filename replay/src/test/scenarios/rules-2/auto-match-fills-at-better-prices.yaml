title: A Facilitation that auto-match fills at a better price does not print at its own
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - facilitation: {port: AFIX, id: a, counterId: c, side: buy, qty: 50, price: 1.30, autoMatch: true}
  - order: {port: BFIX, id: customer, side: sell, qty: 10, price: 1.20}
  - order: {port: BFIX, id: firm, side: sell, qty: 30, price: 1.20, capacity: firm}
  - wait: 100ms
    expect:
      traded: [{seller: customer, qty: 10, price: 1.20}, {seller: c, qty: 20, price: 1.20}, {seller: firm, qty: 20, price: 1.20}]
