title: A cross that is an intermarket sweep may pass an away offer, but not its trade range
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 5}
  - facilitation: {port: AFIX, id: a, counterId: c, side: buy, qty: 50, price: 1.20, iso: true}
    expect:
      rejected: [{reason: bad-price}]
  - facilitation: {port: AFIX, id: a, counterId: c, side: buy, qty: 50, price: 1.15, iso: true}
    expect:
      auctionStarted: [{id: a}]
