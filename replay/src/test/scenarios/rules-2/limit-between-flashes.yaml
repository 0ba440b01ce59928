title: One quote ends two Flashes, and the first passes its member's limit
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineLimit: {name: ALPHA/volume, counts: contracts, max: 4, window: 1s, cancel: true}
  - awayQuote: {market: BATS, ask: 1.20, askQty: 20}
  - order: {port: AFIX, id: first, side: buy, qty: 5, price: 1.20}
  - order: {port: AFIX, id: second, side: buy, qty: 5, price: 1.20}
  - quote: {port: MSQF, ask: 1.20, askQty: 20}
    expect:
      traded: [{buyer: first, qty: 5}]
      cancelled: [{id: second, qty: 5, reason: kill-switch}]
  - book: {venue: ISE, bids: [], asks: [[1.20, 15]]}
