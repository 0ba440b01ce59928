title: IOC orders and quotes stop at an away price, and an intermarket sweep passes it but not the range (R3, R9)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.05, askQty: 5}
  - order: {port: BFIX, id: s1, side: sell, qty: 2, price: 1.05}
  - order: {port: BFIX, id: s2, side: sell, qty: 2, price: 1.10}
  - order: {port: BFIX, id: s3, side: sell, qty: 2, price: 1.25}
  - order: {port: AFIX, id: ioc, side: buy, qty: 5, price: 1.10, tif: ioc}
    expect:
      - accepted: {}
      - traded: {price: 1.05, qty: 2}
      - cancelled: {qty: 3, reason: trade-through, awayPrice: 1.05}
  - quote: {port: MSQF, bid: 1.05, bidQty: 5, ask: 1.50, askQty: 5}
    expect: [quoted: {}, quoteCancelled: {side: buy, qty: 5, reason: trade-through}]
  - order: {port: AFIX, id: iso, side: buy, qty: 5, price: 1.25, iso: true}
    expect: [accepted: {}, traded: {price: 1.10}, cancelled: {qty: 3, reason: trade-range}]
  - order: {port: AFIX, id: locks, side: buy, qty: 5, price: 1.10, iso: true}
    expect: [accepted: {}]
  - awayQuote: {market: CBOE, ask: 1.00, askQty: 5}
    expect: []
  - book: {venue: ISE, bids: [[1.10, 5]], asks: [[1.25, 2], [1.50, 5]]}
