title: Size that comes back to an empty market is cancelled, since its price is beyond the range that it left with (R3, R6)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 30}
  - order: {port: AFIX, id: b1, side: buy, qty: 30, price: 1.30, capacity: firm, flash: false}
    expect:
      routed: [{route: 1, market: BATS, price: 1.00, qty: 30}]
  - routeResult: {route: 1, filled: 10}
    expect:
      filledAway: [{id: b1, market: BATS, price: 1.00, qty: 10}]
      routed: []
      cancelled: [{id: b1, qty: 20, reason: trade-range}]
