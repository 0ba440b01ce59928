title: "Inputs 84 to 93 of 2026-12-21"
state:
  - defineVenue: { name: ISE, rulebook: ise, flash: 150ms, nonPennyRange: 0.15, pennyRange: 0.05, allPennyRange: 0.03 }
  - defineVenue: { name: GEMX, rulebook: ise }
  - defineVenue: { name: NOM, rulebook: nom }
  - defineCrossMarket: { name: venues, venues: [ ISE, GEMX ] }
  - defineMarket: { name: BATS, rank: 1 }
  - defineMarket: { name: CBOE, rank: 2 }
  - defineClass: { name: XYZ, ticks: non-penny }
  - defineSeries: { name: XYZ300118C00100000, underlying: XYZ }
  - defineClearingMember: { name: CLEARA, notifyReentry: true }
  - defineMember: { name: ALPHA, clearing: CLEARA, selfTrade: badge }
  - defineIdentifier: { name: ALFA, member: ALPHA, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: AFIX, member: ALPHA, protocol: fix, venue: ISE, identifiers: [ ALFA ], cancelOnDisconnect: "true" }
  - defineMember: { name: BRAVO, clearing: CLEARA, selfTrade: badge }
  - defineIdentifier: { name: BRVO, member: BRAVO, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: BFIX, member: BRAVO, protocol: fix, venue: ISE, identifiers: [ BRVO ], cancelOnDisconnect: unset }
  - definePort: { name: BOTTO, member: BRAVO, protocol: otto, venue: ISE, identifiers: [ BRVO ], cancelOnDisconnect: unset }
  - defineMember: { name: MAKER, clearing: CLEARA, selfTrade: badge }
  - defineIdentifier: { name: "123A", member: MAKER, badge: true, venues: [ ISE, GEMX ] }
  - defineGroup: { name: MAKER/desk, identifiers: [ "123A" ] }
  - definePort: { name: MSQF, member: MAKER, protocol: sqf, venue: ISE, identifiers: [ "123A" ], cancelOnDisconnect: unset }
  - defineQuoteLimit: { name: "123A", window: 1s, volume: 150 }
  - definePrimary: { name: XYZ/ISE, badge: "123A" }
  - clock: { rules: 1, now: "2026-12-21T10:29:47.624733930Z" }
  - numbers: { order: 9, priority: 6, trade: 3 }
  - session: { port: AFIX, lastHeard: "2026-12-21T10:29:45.621819967Z", timeout: 30s }
  - session: { port: BOTTO, lastHeard: "2026-12-21T10:29:46.734051402Z", timeout: 15s }
  - session: { port: MSQF, lastHeard: "2026-12-21T10:29:47.555899223Z", timeout: 1s }
  - book: { venue: ISE, series: XYZ300118C00100000, phase: trading, last: 1.05 }
  - awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.80, bidQty: 25, ask: 1.00, askQty: 25 }
  - awayQuote: { market: CBOE, series: XYZ300118C00100000, bid: 0.80, bidQty: 25, ask: 1.05, askQty: 25 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: buy, qty: 100, price: 0.85, tif: day, capacity: market-maker, order: 8, priority: 5, resting: 100, reference: 1.30, rangeLimit: 1.45 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: sell, qty: 100, price: 1.20, tif: day, capacity: market-maker, order: 9, priority: 6, resting: 100, reference: 0.85, rangeLimit: 0.70 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:45.212461542Z", side: sell, qty: 9, available: 100 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:45.621819967Z", side: buy, qty: 5, available: 100 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:46.018443225Z", side: sell, qty: 9, available: 91 }
steps:
  - at: 2026-12-21T10:29:47.626706643Z
    order: { port: AFIX, msgSeqNum: 3, id: big1, series: XYZ300118C00100000, side: buy, qty: 200, price: 1.20, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: big1, order: 10, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 200, price: 1.20, tif: day, capacity: customer, reference: 1.00, rangeLimit: 1.15 }
      - auctionStarted: { auction: 1, type: flash, port: AFIX, id: big1, order: 10, venue: ISE, series: XYZ300118C00100000, side: buy, price: 1.00, qty: 200, capacity: customer, ends: "2026-12-21T10:29:47.776706643Z", reference: 1.00, rangeLimit: 1.15 }
  - at: 2026-12-21T10:29:47.632420630Z
    response: { port: BOTTO, id: o28, identifier: BRVO, auction: 1, qty: 15, price: 1.00, capacity: customer, series: XYZ300118C00100000, side: sell, memo: "Capacity=C\x01PriceProtection=L\x01PositionEffectMask=1\x01ALOInst=N\x01AuctionType=F\x01TIF=D" }
    expect:
      - accepted: { port: BOTTO, id: o28, order: 11, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 15, price: 1.00, tif: ioc, capacity: customer, auction: 1 }
  - at: 2026-12-21T10:29:47.656451190Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:47.734525038Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:47.756778168Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:47.780243189Z
    tick: { due: "2026-12-21T10:29:47.776868934Z" }
    expect:
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.00, qty: 15, buyer: big1, seller: o28, trade: 4, taker: buy, share: pro-rata, buyOrder: 10, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 11, sellPort: BOTTO, sellIdentifier: BRVO, auction: 1, shareSize: 15, shareAmong: 15, shareOf: 15, auctionType: flash }
      - auctionEnded: { auction: 1, cause: timer, order: 10 }
      - routed: { route: 1, port: AFIX, id: big1, order: 10, market: BATS, series: XYZ300118C00100000, side: buy, price: 1.00, qty: 25, capacity: customer, reference: 1.00, rangeLimit: 1.15 }
      - routed: { route: 2, port: AFIX, id: big1, order: 10, market: CBOE, series: XYZ300118C00100000, side: buy, price: 1.05, qty: 25, capacity: customer, reference: 1.00, rangeLimit: 1.15 }
      - cancelled: { port: AFIX, id: big1, order: 10, qty: 135, reason: trade-range, away: 50, reference: 1.00, rangeLimit: 1.15 }
  - at: 2026-12-21T10:29:47.856948367Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:47.957400083Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:48.028140194Z
    routeResult: { route: 1, filled: 25 }
    expect:
      - filledAway: { route: 1, port: AFIX, id: big1, order: 10, market: BATS, price: 1.00, qty: 25 }
  - at: 2026-12-21T10:29:48.028140194Z
    routeResult: { route: 2, filled: 25 }
    expect:
      - filledAway: { route: 2, port: AFIX, id: big1, order: 10, market: CBOE, price: 1.05, qty: 25 }
