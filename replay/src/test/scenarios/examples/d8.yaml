title: D8, a small order
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - order: {port: BFIX, id: A, side: sell, qty: 100, price: 1.10, capacity: firm}
  - quote: {port: MSQF, ask: 1.10, askQty: 10}
  - order: {port: BFIX, id: PC, side: sell, qty: 2, price: 1.10}
  - order: {port: AFIX, id: x, side: buy, qty: 5, price: 1.10}
    expect:
      traded: [{seller: PC, qty: 2}, {seller: 123A, qty: 3}]
