title: Routed size is gone from an away quote, for every venue, until the market quotes again (R6, R10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 10}
  - order: {port: BFIXN, id: b1, side: buy, qty: 6, price: 1.05}
    expect: {routed: [{qty: 6}]}
  - order: {port: AFIX, id: b2, side: buy, qty: 6, price: 1.05, capacity: firm, flash: false}
    expect: {routed: [{route: 2, qty: 4}]}
  - book: {venue: ISE, bids: [[1.05, 2]], asks: []}
  - replace: {port: AFIX, id: b2, newId: b3, qty: 6, price: 1.00}
    expect: [rejected: {reason: size-away}]
  - awayQuote: {market: CBOE, ask: 0.80, askQty: 1}
  - routeResult: {route: 2, filled: 5}
    expect: [rejected: {reason: bad-qty}]
  - routeResult: {route: 2, filled: 1, price: 1.05}
    expect: [rejected: {reason: bad-price}]
  - routeResult: {route: 2, filled: 0}
    expect: [returned: {qty: 4}, routed: {route: 3, market: CBOE, qty: 1, reference: 1.00, rangeLimit: 1.15}]
  - routeResult: {route: 2, filled: 0}
    expect: [rejected: {reason: unknown-route}]
  - book: {venue: ISE, bids: [[1.05, 5]], asks: []}
  - cancel: {port: AFIX, id: b2}
    expect: [cancelled: {qty: 5, away: 1}]
  - routeResult: {route: 3, filled: 0}
    expect: {cancelled: [{qty: 1, reason: user}]}
