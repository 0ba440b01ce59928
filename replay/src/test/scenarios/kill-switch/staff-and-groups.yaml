title: Staff can kill for a member whose ports are all down, and a group leaves out those not on the venue (K2, K9, K13)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineGroup: {name: BRAVO/all, identifiers: [BRVO], operator: ops}
  - defineGroup: {name: MAKER/all, identifiers: [123A, 123N], operator: ops}
  - order: {port: BFIX, id: b, side: sell, qty: 5, price: 1.10}
  - drop: {port: BFIX}
  - drop: {port: BOTTO}
  - drop: {port: BFIXN}
  - consoleKill: {member: BRAVO, venue: ISE, group: all, orders: true, operator: ops, caller: risk desk}
    expect: {cancelled: [{id: b, reason: kill-switch}]}
  - consoleKill: {member: MAKER, venue: NOM, group: all, orders: true, quotes: true}
    expect: [killed: {venue: NOM, identifier: 123N, orders: true, quotes: true}]
  - consoleKill: {member: MAKER, venue: NOM, group: desk, quotes: true}
    expect: [rejected: {reason: not-permitted}]
