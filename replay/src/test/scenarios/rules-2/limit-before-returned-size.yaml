title: An away fill that passes a limit stops the rest of its piece from trading here
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineLimit: {name: ALPHA/volume, counts: contracts, max: 4, window: 1s, cancel: true}
  - awayQuote: {market: BATS, ask: 1.20, askQty: 20}
  - order: {port: BFIX, id: s, side: sell, qty: 20, price: 1.25}
  - order: {port: AFIX, id: b, side: buy, qty: 20, price: 1.25, capacity: firm, flash: false}
  - routeResult: {route: 1, filled: 5}
    expect:
      traded: []
      cancelled: [{id: b, qty: 15, reason: kill-switch}]
