title: D12, a response, routing, and then this book
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - quote: {port: MSQF, ask: 1.05, askQty: 50}
  - order: {port: AFIX, id: x, side: buy, qty: 30, price: 1.05}
  - response: {port: BOTTO, id: A, auction: 1, qty: 5, price: 1.00, capacity: firm}
  - wait: 150ms
    expect:
      traded: [{seller: A, qty: 5, price: 1.00}, {seller: 123A, qty: 5, price: 1.05}]
      routed: [{qty: 20, price: 1.00}]
