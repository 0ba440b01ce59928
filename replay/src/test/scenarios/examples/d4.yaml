title: D4, the customer first, and then 40% of the rest
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, ask: 1.10, askQty: 20}
  - order: {port: BFIX, id: A, side: sell, qty: 50, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: B, side: sell, qty: 30, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: PC, side: sell, qty: 5, price: 1.10}
  - order: {port: AFIX, id: x, side: buy, qty: 25, price: 1.10}
    expect:
      traded: [{seller: PC, qty: 5}, {seller: 123A, qty: 8}, {seller: A, qty: 8}, {seller: B, qty: 4}]
