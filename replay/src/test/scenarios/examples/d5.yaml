title: D5, 30% against three
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, ask: 1.10, askQty: 20}
  - order: {port: BFIX, id: A, side: sell, qty: 40, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: B, side: sell, qty: 30, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: C, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 20, price: 1.10}
    expect:
      traded: [{seller: 123A, qty: 6}, {seller: A, qty: 7}, {seller: B, qty: 6}, {seller: C, qty: 1}]
