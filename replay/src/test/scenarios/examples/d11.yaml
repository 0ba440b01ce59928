title: D11, responses to a Flash share by size
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - quote: {port: MSQF, ask: 1.05, askQty: 50}
  - order: {port: AFIX, id: x, side: buy, qty: 30, price: 1.05}
  - response: {port: BOTTO, id: A, auction: 1, qty: 30, price: 1.00, capacity: firm}
  - response: {port: RSQF, id: B, auction: 1, qty: 10, price: 1.00}
  - wait: 150ms
    expect:
      traded: [{seller: A, qty: 23, price: 1.00}, {seller: B, qty: 7, price: 1.00}]
