title: A restart ends every kind of auction with no trade, and cancels all of their size
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.10, bidQty: 20, ask: 1.30, askQty: 20}
  - pim: {port: BFIX, id: p, counterId: p-counter, side: buy, qty: 10, price: 1.20}
  - order: {port: BFIX, id: block, side: buy, qty: 50, price: 1.15, block: true}
  - response: {port: BOTTO, id: r, auction: 2, qty: 50, price: 1.15}
  - order: {port: AFIXG, id: flashed, side: buy, qty: 5, price: 1.30, tif: gtc}
  - restart: {}
    expect:
      auctionEnded: [{cause: restart}, {cause: restart}, {cause: restart}]
      cancelled: [{id: p}, {id: p-counter}, {id: block}, {id: r}, {id: flashed, qty: 5, reason: auction-ended}]
      traded: []
  - wait: 1s
    expect: []
