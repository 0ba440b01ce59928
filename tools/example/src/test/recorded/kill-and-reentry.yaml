title: "Inputs 122 to 138 of 2026-12-21"
state:
  - defineVenue: { name: ISE, rulebook: ise, flash: 150ms, nonPennyRange: 0.15, pennyRange: 0.05, allPennyRange: 0.03 }
  - defineVenue: { name: GEMX, rulebook: ise }
  - defineVenue: { name: NOM, rulebook: nom }
  - defineCrossMarket: { name: venues, venues: [ ISE, GEMX ] }
  - defineMarket: { name: BATS, rank: 1 }
  - defineMarket: { name: CBOE, rank: 2 }
  - defineClass: { name: XYZ, ticks: non-penny }
  - defineSeries: { name: XYZ300118C00100000, underlying: XYZ }
  - defineClearingMember: { name: CLEARER1, notifyReentry: true }
  - defineMember: { name: FIRM1, clearing: CLEARER1, selfTrade: badge }
  - defineIdentifier: { name: I1, member: FIRM1, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: P1, member: FIRM1, protocol: fix, venue: ISE, identifiers: [ I1 ], cancelOnDisconnect: "true" }
  - defineMember: { name: FIRM2, clearing: CLEARER1, selfTrade: badge }
  - defineIdentifier: { name: I2, member: FIRM2, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: P2, member: FIRM2, protocol: fix, venue: ISE, identifiers: [ I2 ], cancelOnDisconnect: unset }
  - definePort: { name: P3, member: FIRM2, protocol: otto, venue: ISE, identifiers: [ I2 ], cancelOnDisconnect: unset }
  - defineMember: { name: FIRM3, clearing: CLEARER1, selfTrade: badge }
  - defineIdentifier: { name: I3, member: FIRM3, badge: true, venues: [ ISE, GEMX ] }
  - defineGroup: { name: FIRM3/group1, identifiers: [ I3 ] }
  - definePort: { name: P4, member: FIRM3, protocol: sqf, venue: ISE, identifiers: [ I3 ], cancelOnDisconnect: unset }
  - defineQuoteLimit: { name: I3, window: 1s, volume: 150 }
  - definePrimary: { name: XYZ/ISE, badge: I3 }
  - clock: { rules: 1, now: "2026-12-21T10:29:51.647810443Z" }
  - numbers: { order: 14, priority: 10, trade: 4, auction: 1, route: 2 }
  - session: { port: P1, lastHeard: "2026-12-21T10:29:51.251675196Z", timeout: 30s }
  - session: { port: P3, lastHeard: "2026-12-21T10:29:50.734855026Z", timeout: 15s }
  - session: { port: P4, lastHeard: "2026-12-21T10:29:51.647810443Z", timeout: 1s }
  - book: { venue: ISE, series: XYZ300118C00100000, phase: trading, last: 1.00 }
  - awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - awayQuote: { market: CBOE, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - order: { port: P4, identifier: I3, series: XYZ300118C00100000, side: buy, qty: 100, price: 0.95, tif: day, capacity: market-maker, order: 12, priority: 8, resting: 100 }
  - order: { port: P1, id: o1, identifier: I1, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, order: 14, priority: 10, resting: 10, flash: true, route: true, reference: 1.05, rangeLimit: 1.20 }
  - order: { port: P4, identifier: I3, series: XYZ300118C00100000, side: sell, qty: 100, price: 1.05, tif: day, capacity: market-maker, order: 13, priority: 9, resting: 100, reference: 0.95, rangeLimit: 0.80 }
  - execution: { venue: ISE, identifier: I3, series: XYZ300118C00100000, time: "2026-12-21T10:29:45.212461542Z", side: sell, qty: 9, available: 100 }
  - execution: { venue: ISE, identifier: I3, series: XYZ300118C00100000, time: "2026-12-21T10:29:45.621819967Z", side: buy, qty: 5, available: 100 }
  - execution: { venue: ISE, identifier: I3, series: XYZ300118C00100000, time: "2026-12-21T10:29:46.018443225Z", side: sell, qty: 9, available: 91 }
steps:
  - at: 2026-12-21T10:29:51.654534106Z
    kill: { port: P1, msgSeqNum: 5, identifier: I1, id: o2 }
    expect:
      - cancelled: { port: P1, id: o1, order: 14, qty: 10, reason: kill-switch }
      - killed: { venue: ISE, identifier: I1, orders: true, quotes: false }
      - killed: { venue: GEMX, identifier: I1, orders: true, quotes: false }
  - at: 2026-12-21T10:29:51.735109424Z
    heartbeat: { port: P3 }
    expect: []
  - at: 2026-12-21T10:29:51.748105730Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:51.848668187Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:51.949065178Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.049309528Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.057128640Z
    order: { port: P1, msgSeqNum: 6, id: o3, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer }
    expect:
      - rejected: { port: P1, id: o3, reason: killed }
  - at: 2026-12-21T10:29:52.149670602Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.250081709Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.350609922Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.451141409Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.551531287Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.651866020Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.736132758Z
    heartbeat: { port: P3 }
    expect: []
  - at: 2026-12-21T10:29:52.752135117Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.852433952Z
    heartbeat: { port: P4 }
    expect: []
  - at: 2026-12-21T10:29:52.857227523Z
    reentry: { venue: ISE, identifier: I1, operator: person1, caller: person2 }
    expect:
      - reentryEnabled: { venue: ISE, identifier: I1, operator: person1, caller: person2 }
      - reentryEnabled: { venue: GEMX, identifier: I1, operator: person1, caller: person2 }
      - clearingNotified: { clearing: CLEARER1, identifier: I1 }
