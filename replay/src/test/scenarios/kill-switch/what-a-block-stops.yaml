title: Each block stops its own kind, cancels still pass, and re-entry lifts both, even after a restart (K11, K14)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQF, bid: 0.90, bidQty: 5}
  - order: {port: MOTTO, id: m1, side: buy, qty: 1, price: 0.85}
  - kill: {port: MOTTO}
  - replace: {port: MOTTO, id: m1, newId: m2, qty: 1, price: 0.90}
    expect: [rejected: {reason: killed}]
  - cancel: {port: MOTTO, id: m1}
    expect: [rejected: {reason: unknown-order}]
  - awayQuote: {market: BATS, ask: 1.00, askQty: 5}
  - order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.00}
  - response: {port: MOTTO, id: r, auction: 1, qty: 5, price: 1.00}
    expect: [rejected: {reason: killed}]
  - quote: {port: MSQF, bid: 0.85, bidQty: 5}
    expect: [quoted: {identifier: 123A}]
  - consoleKill: {member: MAKER, venue: ISE, identifiers: [123A], quotes: true}
    expect: {killed: [{orders: false, quotes: true}, {orders: false, quotes: true}]}
  - restart: {}
  - order: {port: MOTTO, id: m3, side: buy, qty: 1, price: 0.85}
    expect: [rejected: {reason: killed}]
  - quote: {port: MSQFG, bid: 0.85, bidQty: 5}
    expect: [quoteRejected: {reason: killed}]
  - reentry: {venue: ISE, identifier: 123A, operator: ops, caller: Pat}
    expect:
      - reentryEnabled: {venue: ISE, operator: ops, caller: Pat}
      - reentryEnabled: {venue: GEMX}
      - clearingNotified: {clearing: CLEARA}
  - order: {port: MOTTO, id: m3, side: buy, qty: 1, price: 0.85}
    expect: [accepted: {id: m3}]
  - quote: {port: MSQFG, bid: 0.85, bidQty: 5}
    expect: [quoted: {identifier: 123A}]
