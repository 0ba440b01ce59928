title: A quote that passes its limit in one Flash is purged before it meets the next
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineQuoteLimit: {name: 123A, window: 1s, volume: 4}
  - awayQuote: {market: BATS, ask: 1.20, askQty: 20}
  - order: {port: AFIX, id: first, side: buy, qty: 5, price: 1.20}
  - order: {port: BFIX, id: second, side: buy, qty: 5, price: 1.20}
  - quote: {port: MSQF, bid: 1.00, bidQty: 20, ask: 1.20, askQty: 20}
    expect:
      traded: [{buyer: first, qty: 5}]
      quotesPurged: [{identifier: 123A, reason: quote-limit}]
  - book: {venue: ISE, bids: [], asks: []}
