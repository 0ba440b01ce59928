title: D15, auto-match with no limit
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 100, price: 1.05, autoMatch: true}
  - response: {port: RSQF, id: A, auction: 1, qty: 20, price: 1.03}
  - response: {port: MSQF, id: B, auction: 1, qty: 100, price: 1.04}
  - wait: 100ms
    expect:
      traded: [{seller: A, qty: 20, price: 1.03}, {seller: a-counter, qty: 20, price: 1.03}, {seller: a-counter, qty: 40, price: 1.04}, {seller: B, qty: 20, price: 1.04}]
