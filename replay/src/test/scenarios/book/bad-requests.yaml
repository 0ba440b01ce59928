title: Each bad request gets its reason, and only a bad replace on OTTO costs the original
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 0, price: 1.00}
    expect: [rejected: {reason: bad-qty}]
  - order: {port: AFIX, id: a, side: buy, qty: 1000000, price: 1.00}
    expect: [rejected: {reason: bad-qty}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 0}
    expect: [rejected: {reason: bad-price}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 100000}
    expect: [rejected: {reason: bad-price}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00, identifier: BRVO}
    expect: [rejected: {reason: not-permitted}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00, series: XYZ300118C00999000}
    expect: [rejected: {reason: unknown-series}]
  - order: {port: MSQF, id: a, side: buy, qty: 1, price: 1.00}
    expect: [rejected: {reason: not-permitted}]
  - quote: {port: MOTTO, bid: 1.00, bidQty: 1}
    expect: [quoteRejected: {reason: not-permitted}]
  - quote: {port: MXYZ, series: ABC300118C00050000, bid: 1.00, bidQty: 1}
    expect: [quoteRejected: {reason: not-permitted}]
  - quote: {port: MSQF, bid: 1.00, bidQty: 1, ask: 1.00, askQty: 1}
    expect: [quoteRejected: {identifier: 123A, reason: bad-spread}]
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00}
  - order: {port: AOTTO, id: a, side: buy, qty: 2, price: 1.00}
  - replace: {port: AFIX, id: a, newId: b, qty: 1, price: 1.01}
    expect: [rejected: {reason: bad-price}]
  - replace: {port: AOTTO, id: a, newId: b, qty: 2, price: 1.01}
    expect: [rejected: {reason: bad-price}, cancelled: {port: AOTTO, id: a, reason: bad-replace}]
  - book: {venue: ISE, bids: [[1.00, 1]], asks: []}
