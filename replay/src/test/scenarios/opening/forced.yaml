title: After four imbalance messages the opening is forced, inside the range
exchange: ../exchange.yaml
series: XYZ300118C00100000
phase: pre-open
steps:
  - definePrimary: {name: XYZ/ISE, badge: 123A}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - order: {port: AFIX, id: b, side: buy, qty: 50, price: 2.00, capacity: firm}
  - order: {port: BFIX, id: near, side: sell, qty: 5, price: 1.30, capacity: firm}
  - order: {port: BFIX, id: far, side: sell, qty: 50, price: 2.00, capacity: firm}
  - setPhase: {venue: ISE, phase: opening, operator: ops}
    expect:
      imbalance: [{price: 1.10, side: buy, qty: 40}]
  - wait: 1749ms
    expect:
      imbalance: [{price: 1.35}, {}, {}]
      traded: []
  - wait: 1ms
    expect:
      traded: [{seller: 123A, qty: 10, price: 1.35}, {seller: near, qty: 5, price: 1.35}]
      cancelled: [{id: b, qty: 35, reason: opening}]
