title: A stop waits unseen for a trade or a bid at its price
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 1}
  - order: {port: BFIX, id: A, side: sell, qty: 10, price: 1.15, capacity: firm}
  - order: {port: AFIX, id: now, side: buy, qty: 1, stop: 1.00}
    expect:
      cancelled: [{id: now, qty: 1, reason: stop-reached}]
  - order: {port: AFIX, id: x, side: buy, qty: 4, stop: 1.10}
  - order: {port: AFIX, id: limit, side: buy, qty: 20, price: 1.15, stop: 1.15}
  - order: {port: BOTTO, id: y, side: buy, qty: 1, stop: 1.10}
    expect:
      rejected: [{reason: not-on-port}]
  - book: {venue: ISE, bids: [[1.00, 10]], asks: [[1.10, 1], [1.15, 10]]}
  - order: {port: BFIX, id: b, side: buy, qty: 1, price: 1.10}
    expect:
      triggered: [{id: x}, {id: limit}]
      traded: [{seller: 123A, qty: 1, price: 1.10}, {seller: A, qty: 4, price: 1.15}, {seller: A, qty: 6, price: 1.15}]
  - book: {venue: ISE, bids: [[1.15, 14], [1.00, 10]], asks: []}
