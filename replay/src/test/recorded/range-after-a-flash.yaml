title: "Inputs 70 to 88 of 2030-01-07, cut down to what decides one order"
state:
  - defineVenue: { name: ISE, rulebook: ise, flash: 150ms, nonPennyRange: 0.15, pennyRange: 0.05, allPennyRange: 0.03 }
  - defineVenue: { name: GEMX, rulebook: ise, flash: 150ms, nonPennyRange: 0.15, pennyRange: 0.05, allPennyRange: 0.03 }
  - defineVenue: { name: NOM, rulebook: nom, nonPennyRange: 0.15, pennyRange: 0.05, allPennyRange: 0.03 }
  - defineMarket: { name: BATS, rank: 1 }
  - defineMarket: { name: CBOE, rank: 2 }
  - defineClass: { name: XYZ, ticks: non-penny }
  - defineSeries: { name: XYZ300118C00100000, underlying: XYZ }
  - defineClearingMember: { name: CLEARA, notifyReentry: true }
  - defineMember: { name: ALPHA, clearing: CLEARA }
  - defineIdentifier: { name: ABCD1, member: ALPHA, venues: [ ISE, GEMX ] }
  - defineIdentifier: { name: ABCD2, member: ALPHA, venues: [ ISE, GEMX ] }
  - defineIdentifier: { name: ABCD3, member: ALPHA, venues: [ ISE, GEMX ] }
  - defineIdentifier: { name: ABCD4, member: ALPHA, venues: [ ISE ] }
  - defineIdentifier: { name: ALFA, member: ALPHA, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: AFIX, member: ALPHA, protocol: fix, venue: ISE, identifiers: [ ABCD1, ABCD2, ABCD3, ABCD4, ALFA ], cancelOnDisconnect: "true" }
  - clock: { rules: 1, now: "2030-01-07T15:00:00.000000000Z" }
  - numbers: { order: 2, priority: 2 }
  - session: { port: AFIX, lastHeard: "2030-01-07T15:00:00.000000000Z", timeout: 30s }
  - awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.90, bidQty: 10, ask: 1.00, askQty: 25 }
steps:
  - at: 2030-01-07T15:00:00.000000000Z
    order: { port: AFIX, id: b1, series: XYZ300118C00100000, side: buy, qty: 200, price: 1.20, tif: day }
    expect:
      - accepted: { port: AFIX, id: b1, order: 3, identifier: ABCD1, series: XYZ300118C00100000, side: buy, qty: 200, price: 1.20, tif: day, capacity: customer, reference: 1.00, rangeLimit: 1.15 }
      - auctionStarted: { auction: 1, type: flash, port: AFIX, id: b1, order: 3, venue: ISE, series: XYZ300118C00100000, side: buy, price: 1.00, qty: 200, capacity: customer, ends: "2030-01-07T15:00:00.150000000Z", reference: 1.00, rangeLimit: 1.15 }
  - at: 2030-01-07T15:00:00.000000000Z
    awayQuote: { market: CBOE, series: XYZ300118C00100000, bid: 0.90, bidQty: 25, ask: 0.95, askQty: 25 }
    expect: []
  - at: 2030-01-07T15:00:00.150000000Z
    tick: { due: "2030-01-07T15:00:00.150000000Z" }
    expect:
      - auctionEnded: { auction: 1, cause: timer, order: 3 }
      - routed: { route: 1, port: AFIX, id: b1, order: 3, market: CBOE, series: XYZ300118C00100000, side: buy, price: 0.95, qty: 25, capacity: customer, reference: 0.95, rangeLimit: 1.10 }
      - routed: { route: 2, port: AFIX, id: b1, order: 3, market: BATS, series: XYZ300118C00100000, side: buy, price: 1.00, qty: 25, capacity: customer, reference: 0.95, rangeLimit: 1.10 }
      - cancelled: { port: AFIX, id: b1, order: 3, qty: 150, reason: trade-range, away: 50, reference: 0.95, rangeLimit: 1.10 }
