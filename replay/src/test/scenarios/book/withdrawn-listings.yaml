title: What depended on a withdrawn series or port is cancelled, and nothing else
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00}
  - quote: {port: MSQF, ask: 1.10, askQty: 5}
  - order: {port: AFIX, id: kept, side: buy, qty: 2, price: 1.00, series: XYZ300118P00100000}
  - order: {port: BFIX, id: b, side: buy, qty: 4, price: 1.00, series: XYZ300118P00100000}
  - withdraw: {kind: series, name: XYZ300118C00100000}
    expect: [cancelled: {id: a, reason: withdrawn}, quoteCancelled: {identifier: 123A, reason: withdrawn}]
  - order: {port: AFIX, id: a2, side: buy, qty: 1, price: 1.00}
    expect: [rejected: {reason: unknown-series}]
  - withdraw: {kind: port, name: BFIX}
    expect: [cancelled: {id: b, reason: withdrawn}, loggedOff: {port: BFIX, reason: withdrawn}]
  - book: {venue: ISE, series: XYZ300118P00100000, bids: [[1.00, 2]], asks: []}
