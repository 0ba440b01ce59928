title: A wrong request is refused whole, and a repeated one is acknowledged again (K3, K13)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AFIX, id: a, side: buy, qty: 1, price: 1.00}
  - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ABCD1, BRVO], orders: true}
    expect: [rejected: {reason: not-permitted}]
  - consoleKill: {member: ALPHA, venue: GEMX, identifiers: [ABCD1, ABCD4], orders: true}
    expect: [rejected: {reason: not-permitted}]
  - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ABCD1, NOBODY], orders: true}
    expect: [rejected: {reason: not-permitted}]
  - consoleKill: {member: ALPHA, venue: ISE, group: desk, orders: true}
    expect: [rejected: {reason: unknown-group}]
  - consoleKill: {member: ALPHA, venue: ISE, identifiers: [ABCD1]}
    expect: [rejected: {reason: bad-request}]
  - consoleKill: {member: ALPHA, venue: ISE, orders: true}
    expect: [rejected: {reason: bad-request}]
  - defineGroup: {name: ALPHA/mixed, identifiers: [ABCD1, BRVO], operator: ops}
    expect: [rejected: {reason: bad-definition}]
  - reentry: {venue: ISE, identifier: ABCD1, operator: ops, caller: desk}
    expect: [rejected: {reason: not-blocked}]
  - book: {venue: ISE, bids: [[1.00, 1]], asks: []}
  - kill: {port: AFIX}
  - kill: {port: AFIX}
    expect: [killed: {venue: ISE}, killed: {venue: GEMX}]
  - reentry: {venue: ISE, identifier: ABCD1, operator: ops, caller: ""}
    expect: [rejected: {reason: bad-request}]
