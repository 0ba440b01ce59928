title: A restart is a loss for every session, in the middle of a Flash and of a route (L4, L11)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQF, bid: 0.80, bidQty: 5}
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: AFIX, id: away, side: buy, qty: 4, price: 1.00, capacity: firm, flash: false}
  - order: {port: AFIX, id: elected, side: buy, qty: 5, price: 1.00}
  - order: {port: BFIX, id: kept, side: buy, qty: 6, price: 1.00}
  - response: {port: BOTTO, id: r, auction: 2, qty: 2, price: 1.00}
  - wait: 100ms
  - restart: {}
    expect:
      cancelled: [{id: elected, reason: disconnect}, {id: r, reason: auction-ended}, {id: kept, reason: auction-ended}]
      cancelPending: [{id: away, qty: 4}]
      auctionEnded: [{auction: 1, cause: withdrawn}, {auction: 2, cause: restart}]
      quotesPurged: [{identifier: 123A, reason: disconnect}]
  - awayQuote: {market: BATS, ask: 1.00, askQty: 16}
  - routeResult: {route: 1, filled: 0}
    expect: {cancelled: [{id: away, qty: 4, reason: disconnect}], routed: []}
