title: Sweeps, opt-outs and NOM route at once, and OTTO and do-not-route orders only flash (R7, R11)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 100}
  - order: {port: AFIX, id: customer, side: buy, qty: 1, price: 1.00, flash: false}
    expect: [rejected: {reason: bad-instructions}]
  - order: {port: AFIX, id: sweep, side: buy, qty: 1, price: 1.00, sweep: true}
    expect: [accepted: {tif: ioc}, routed: {qty: 1}]
  - order: {port: BFIXN, id: nom, side: buy, qty: 2, price: 1.00}
    expect: [accepted: {}, routed: {qty: 2}]
  - order: {port: AOTTON, id: nom, side: buy, qty: 2, price: 1.00}
    expect: [accepted: {}, cancelled: {reason: trade-through}]
  - order: {port: AFIX, id: neither, side: buy, qty: 3, price: 1.00, capacity: firm, flash: false, route: false}
    expect: [accepted: {}, cancelled: {reason: trade-through}]
  - order: {port: AFIX, id: dnr, side: buy, qty: 4, price: 1.00, route: false}
    expect: [accepted: {}, auctionStarted: {auction: 1}]
  - order: {port: AOTTO, id: otto, side: buy, qty: 5, price: 1.00}
    expect: [accepted: {}, auctionStarted: {auction: 2}]
  - wait: 150ms
    expect: {routed: [], cancelled: [{id: dnr, reason: trade-through}, {id: otto, reason: trade-through}]}
  - order: {port: AFIX, id: rests, side: buy, qty: 6, price: 1.00, route: false}
  - awayQuote: {market: BATS, ask: 1.05, askQty: 100}
    expect: []
  - wait: 150ms
    expect: [auctionEnded: {auction: 3}]
  - book: {venue: ISE, bids: [[1.00, 6]], asks: []}
