title: A limit state takes a market order out of its Flash, and another as it comes back
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.20, askQty: 20}
  - order: {port: BFIX, id: s, side: sell, qty: 10, price: 1.30}
  - order: {port: AFIX, id: routed, side: buy, qty: 5, capacity: firm, flash: false}
  - order: {port: AFIX, id: flashed, side: buy, qty: 5}
  - halt: {underlying: XYZ, limitState: true, operator: ops}
    expect:
      cancelled: [{id: flashed, qty: 5, reason: price-protection}]
  - routeResult: {route: 1, filled: 0}
    expect:
      cancelled: [{id: routed, qty: 5, reason: price-protection}]
      routed: []
