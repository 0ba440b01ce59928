title: A Solicitation is all or none
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - solicitation: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 500, price: 1.05}
  - response: {port: RSQF, id: A, auction: 1, qty: 499, price: 1.00}
  - wait: 100ms
    expect:
      traded: [{seller: a-counter, qty: 500, price: 1.05}]
  - solicitation: {port: AFIX, id: b, counterId: b-counter, side: buy, qty: 500, price: 1.05}
  - response: {port: RSQF, id: B, auction: 2, qty: 500, price: 1.00}
  - wait: 100ms
    expect:
      traded: [{seller: B, qty: 500, price: 1.00}]
      cancelled: [{id: b-counter, qty: 500, reason: auction-ended}]
  - solicitation: {port: AFIX, id: c, counterId: c-counter, side: buy, qty: 500, price: 1.05}
  - order: {port: BFIX, id: PC, side: sell, qty: 1, price: 1.05}
  - wait: 100ms
    expect:
      traded: []
      cancelled: [{id: c, qty: 500, reason: auction-ended}, {id: c-counter, qty: 500, reason: auction-ended}]
