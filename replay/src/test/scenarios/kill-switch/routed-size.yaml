title: Size that was away at a kill is cancelled on its return, even after re-entry and a restart (K12)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 10}
  - awayQuote: {market: CBOE, ask: 1.05, askQty: 10}
  - order: {port: BFIX, id: b, side: buy, qty: 25, price: 1.05, capacity: firm, flash: false}
  - kill: {port: BFIX}
    expect: {cancelled: [{id: b, qty: 5, away: 20}]}
  - reentry: {venue: ISE, identifier: BRVO, operator: ops, caller: desk}
  - restart: {}
  - order: {port: AKEEP, id: s, side: sell, qty: 50, price: 1.05}
  - routeResult: {route: 1, filled: 10}
    expect: [filledAway: {id: b, market: BATS, qty: 10}]
  - routeResult: {route: 2, filled: 3}
    expect: [filledAway: {qty: 3}, returned: {qty: 7}, cancelled: {id: b, qty: 7, reason: kill-switch}]
