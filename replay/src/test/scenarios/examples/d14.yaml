title: D14, a PIM at one price
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - pim: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 100, price: 1.05}
  - response: {port: BOTTO, id: PC, auction: 1, qty: 10, price: 1.05}
  - response: {port: RSQF, id: A, auction: 1, qty: 60, price: 1.05}
  - response: {port: MSQF, id: B, auction: 1, qty: 40, price: 1.05}
  - wait: 100ms
    expect:
      traded: [{seller: PC, qty: 10, price: 1.05}, {seller: a-counter, qty: 40, price: 1.05}, {seller: A, qty: 30, price: 1.05}, {seller: B, qty: 20, price: 1.05}]
