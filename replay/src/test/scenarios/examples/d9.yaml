title: D9, a preference replaces the entitlement
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: RSQF, ask: 1.10, askQty: 20}
  - quote: {port: MSQF, ask: 1.10, askQty: 40}
  - order: {port: BFIX, id: B, side: sell, qty: 30, price: 1.10, capacity: firm}
  - order: {port: BFIX, id: C, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: x, side: buy, qty: 20, price: 1.10, preferred: 456A}
    expect:
      traded: [{seller: 456A, qty: 8}, {seller: 123A, qty: 6}, {seller: B, qty: 5}, {seller: C, qty: 1}]
