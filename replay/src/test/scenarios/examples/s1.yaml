title: S1, auto-match
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 20, ask: 1.10, askQty: 20}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 10, price: 1.00, autoMatch: true, autoMatchLimit: 0.95}
  - response: {port: RSQF, id: r, auction: 1, qty: 1, price: 0.98}
  - wait: 100ms
    expect:
      traded: [{seller: r, qty: 1, price: 0.98}, {seller: a-counter, qty: 1, price: 0.98}, {seller: a-counter, qty: 8, price: 1.00}]
