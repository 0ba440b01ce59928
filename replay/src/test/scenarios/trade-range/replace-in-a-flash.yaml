title: A flashed order that shrinks stays exposed, and one that changes otherwise starts again (R1, R7)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: AFIX, id: b1, side: buy, qty: 10, price: 1.05}
  - response: {port: BOTTO, id: r, auction: 1, qty: 10, price: 1.00}
  - replace: {port: AFIX, id: b1, newId: b2, qty: 8, price: 1.05}
    expect: [replaced: {keptPriority: true}]
  - replace: {port: BOTTO, id: r, newId: r2, qty: 5, price: 1.00}
    expect: [rejected: {reason: not-permitted}]
  - wait: 100ms
  - replace: {port: AFIX, id: b2, newId: b3, qty: 8, price: 1.10}
    expect:
      - cancelled: {id: r, reason: auction-ended}
      - auctionEnded: {auction: 1}
      - replaced: {id: b3}
      - auctionStarted: {auction: 2, id: b3, qty: 8}
  - wait: 149ms
    expect: []
  - cancel: {port: AFIX, id: b3}
    expect: [cancelled: {qty: 8, reason: user}, auctionEnded: {auction: 2}]
  - wait: 1s
    expect: []
