title: Returned size that would rest ahead of a PIM ends it first
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.30, askQty: 5}
  - order: {port: BFIX, id: b, side: buy, qty: 5, price: 1.30, capacity: firm, flash: false}
  - pim: {port: AFIX, id: p, counterId: p-counter, side: buy, qty: 10, price: 1.20}
  - routeResult: {route: 1, filled: 0}
    expect:
      traded: [{buyer: p, qty: 10, price: 1.20}]
      auctionEnded: [{cause: met}]
  - book: {venue: ISE, bids: [[1.30, 5]], asks: []}
