title: D7, an entitlement is capped at the size of the quote
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, ask: 1.10, askQty: 5}
  - order: {port: BFIX, id: A, side: sell, qty: 80, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 20, price: 1.10}
    expect:
      traded: [{seller: 123A, qty: 5}, {seller: A, qty: 15}]
