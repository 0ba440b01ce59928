title: Order and contract limits count across ISE and GEMX, and act after the order that passes them
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineLimit: {name: ALPHA/orders, counts: orders, max: 2, window: 1s, identifiers: [ABCD1]}
  - defineLimit: {name: BRAVO/contracts, counts: contracts, max: 5, window: 1s, cancel: true}
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 0.50}
  - wait: 1s
  - order: {port: AFIX, id: b, side: buy, qty: 1, price: 0.50}
  - order: {port: AFIXG, id: c, side: buy, qty: 1, price: 0.50}
    expect:
      limitPassed: []
  - order: {port: AFIX, id: d, side: buy, qty: 1, price: 0.50}
    expect:
      accepted: [{id: d}]
      killed: [{venue: ISE, ordersStay: true}, {venue: GEMX, ordersStay: true}]
      cancelled: []
  - order: {port: AFIX, id: e, side: buy, qty: 1, price: 0.50}
    expect:
      rejected: [{reason: killed}]
  - order: {port: BFIX, id: s, side: sell, qty: 10, price: 1.10, capacity: firm}
  - order: {port: AFIX, id: f, side: buy, qty: 6, price: 1.10, identifier: ALFA}
    expect:
      traded: [{seller: s, qty: 6}]
      cancelled: [{id: s, qty: 4, reason: kill-switch}]
  - reentry: {venue: ISE, identifier: BRVO, operator: ops, caller: desk}
  - order: {port: BFIX, id: t, side: sell, qty: 1, price: 1.10, capacity: firm}
    expect:
      rejected: []
