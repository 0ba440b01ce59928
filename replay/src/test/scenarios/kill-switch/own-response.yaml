title: A member's response to its own Flash goes for the kill, and not for the auction's end (K5, K10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: BFIX, id: b, side: buy, qty: 5, price: 1.00}
  - response: {port: BOTTO, id: r, auction: 1, qty: 5, price: 1.00}
  - kill: {port: BFIX}
    expect:
      - cancelled: {id: b, reason: kill-switch}
      - cancelled: {id: r, reason: kill-switch}
      - auctionEnded: {cause: withdrawn}
      - killed: {}
      - killed: {}
