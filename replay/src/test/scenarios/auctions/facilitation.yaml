title: A Facilitation, whose better-priced customer gets the facilitation price
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 1.00, bidQty: 20, ask: 1.10, askQty: 20}
  - facilitation: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 49, price: 1.05}
    expect:
      rejected: [{reason: bad-qty}]
  - facilitation: {port: AFIX, id: a, counterId: a-counter, side: buy, qty: 100, price: 1.05}
  - response: {port: BOTTO, id: PC, auction: 1, qty: 10, price: 1.00}
  - response: {port: RSQF, id: A, auction: 1, qty: 10, price: 1.025}
  - response: {port: MSQF, id: B, auction: 1, qty: 100, price: 1.05}
  - wait: 100ms
    expect:
      traded: [{seller: PC, qty: 10, price: 1.05}, {seller: A, qty: 10, price: 1.025}, {seller: a-counter, qty: 40, price: 1.05}, {seller: B, qty: 40, price: 1.05}]
  # Even a kill of quotes alone takes auction orders (K5).
  - facilitation: {port: AFIX, id: b, counterId: b-counter, side: buy, qty: 50, price: 1.05}
  - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ABCD1], quotes: true}
    expect:
      cancelled: [{id: b, qty: 50, reason: kill-switch}, {id: b-counter, qty: 50, reason: kill-switch}]
      auctionEnded: [{cause: withdrawn}]
