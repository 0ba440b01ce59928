title: A request reaches GEMX only where the identifier is set up, and never NOM, which has no port request (K4)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: AOTTON, id: nom, side: buy, qty: 1, price: 1.00}
  - kill: {port: AFIX, identifier: ABCD4}
    expect: [killed: {venue: ISE, identifier: ABCD4}]
  - kill: {port: AOTTO}
    expect: [killed: {venue: ISE, identifier: ALFA}, killed: {venue: GEMX, identifier: ALFA}]
  - kill: {port: AOTTON}
    expect: [rejected: {reason: not-permitted}]
  - kill: {port: MSQF}
    expect: [rejected: {reason: not-permitted}]
  - consoleKill: {member: ALPHA, venue: NOM, identifiers: [ALFA], orders: true}
    expect: [cancelled: {id: nom}, killed: {venue: NOM}]
  - reentry: {venue: GEMX, identifier: ALFA, operator: ops, caller: desk}
    expect: {reentryEnabled: [{venue: ISE}, {venue: GEMX}]}
  - order: {port: AOTTON, id: nom2, side: buy, qty: 1, price: 1.00}
    expect: [rejected: {reason: killed}]
