title: D6, a pro-rata share that beats the percentage
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, ask: 1.10, askQty: 80}
  - order: {port: BFIX, id: A, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: B, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 20, price: 1.10}
    expect:
      traded: [{seller: 123A, qty: 16}, {seller: A, qty: 2}, {seller: B, qty: 2}]
