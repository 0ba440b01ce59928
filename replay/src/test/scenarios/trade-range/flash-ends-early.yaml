title: A Flash ends when this book reaches the national best price, and customers then go first (R7)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: BFIX, id: s, side: sell, qty: 4, price: 1.05}
  - quote: {port: MSQF, ask: 1.05, askQty: 10}
  - order: {port: AFIX, id: b, side: buy, qty: 14, price: 1.05}
  - response: {port: RSQF, id: r, auction: 1, qty: 10, price: 1.05}
  - awayQuote: {market: BATS, ask: 1.05, askQty: 20}
    expect:
      - traded: {seller: s, qty: 4}
      - traded: {seller: 123A, qty: 5}
      - traded: {seller: r, qty: 5}
      - cancelled: {id: r}
      - auctionEnded: {cause: executable}
  - wait: 150ms
    expect: []
