title: A logout cancels no order, and only the quotes that no other session watches (L12)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 0.90}
  - logout: {port: AFIX}
    expect: [loggedOff: {reason: logout}]
  - quote: {port: MSQF, identifier: 123A, bid: 1.00, bidQty: 2}
  - quote: {port: MSQF, identifier: 123A, series: ABC300118C00050000, bid: 1.00, bidQty: 4}
  - quote: {port: MSQF, identifier: 123B, bid: 1.00, bidQty: 8}
  - logout: {port: MSQF}
    expect:
      quotesPurged: [{identifier: 123A, underlying: ABC, reason: logout}, {identifier: 123B, underlying: XYZ, reason: logout}]
  - book: {venue: ISE, bids: [[1.00, 2], [0.90, 1]], asks: []}
  - logout: {port: MXYZ}
    expect: {quotesPurged: [{identifier: 123A, underlying: XYZ, reason: logout}]}
