title: "Inputs 106 to 161 of 2026-12-21"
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
  - defineMember: { name: ALPHA, clearing: CLEARA }
  - defineIdentifier: { name: ALFA, member: ALPHA, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: AFIX, member: ALPHA, protocol: fix, venue: ISE, identifiers: [ ALFA ], cancelOnDisconnect: "true" }
  - defineMember: { name: BRAVO, clearing: CLEARA }
  - defineIdentifier: { name: BRVO, member: BRAVO, venues: [ ISE, GEMX, NOM ] }
  - definePort: { name: BFIX, member: BRAVO, protocol: fix, venue: ISE, identifiers: [ BRVO ], cancelOnDisconnect: unset }
  - definePort: { name: BOTTO, member: BRAVO, protocol: otto, venue: ISE, identifiers: [ BRVO ], cancelOnDisconnect: unset }
  - defineMember: { name: MAKER, clearing: CLEARA }
  - defineIdentifier: { name: "123A", member: MAKER, badge: true, venues: [ ISE, GEMX ] }
  - defineGroup: { name: MAKER/desk, identifiers: [ "123A" ] }
  - definePort: { name: MSQF, member: MAKER, protocol: sqf, venue: ISE, identifiers: [ "123A" ], cancelOnDisconnect: unset }
  - clock: { rules: 1, now: "2026-12-21T09:33:30.304694565Z" }
  - numbers: { order: 11, priority: 7, trade: 4, auction: 1, route: 2 }
  - session: { port: AFIX, lastHeard: "2026-12-21T09:33:28.215417354Z", timeout: 30s }
  - session: { port: BOTTO, lastHeard: "2026-12-21T09:33:30.304694565Z", timeout: 15s }
  - session: { port: MSQF, lastHeard: "2026-12-21T09:33:29.739258386Z", timeout: 1s }
  - awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - awayQuote: { market: CBOE, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: buy, qty: 100, price: 0.85, tif: day, capacity: market-maker, order: 8, priority: 5, resting: 100, reference: 1.30, rangeLimit: 1.45 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: sell, qty: 100, price: 1.20, tif: day, capacity: market-maker, order: 9, priority: 6, resting: 100, reference: 0.85, rangeLimit: 0.70 }
steps:
  - at: 2026-12-21T09:33:30.740708495Z
    tick: { due: "2026-12-21T09:33:30.739464313Z" }
    expect:
      - loggedOff: { port: MSQF, reason: timeout, lastHeard: "2026-12-21T09:33:29.739258386Z" }
      - quotesPurged: { venue: ISE, identifier: "123A", underlying: XYZ, reason: disconnect }
  - at: 2026-12-21T09:33:31.305467662Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T09:33:31.432591625Z
    login: { port: MSQF, timeout: 1s }
    expect:
      - loggedIn: { port: MSQF, timeout: 1s }
  - at: 2026-12-21T09:33:31.436230766Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:31.437203631Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=1\x01SentTimestamp=1797845611436414176\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 12, askOrder: 13 }
  - at: 2026-12-21T09:33:31.536745001Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:31.637179714Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:31.737504708Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:31.838918148Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:31.843932631Z
    order: { port: AFIX, msgSeqNum: 4, id: o27, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o27, order: 14, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, reference: 1.05, rangeLimit: 1.20 }
  - at: 2026-12-21T09:33:31.938420803Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.038693658Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.138768726Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.239214540Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.248756358Z
    kill: { port: AFIX, msgSeqNum: 5, identifier: ALFA, id: o28 }
    expect:
      - cancelled: { port: AFIX, id: o27, order: 14, qty: 10, reason: kill-switch }
      - killed: { venue: ISE, identifier: ALFA, orders: true, quotes: false }
      - killed: { venue: GEMX, identifier: ALFA, orders: true, quotes: false }
  - at: 2026-12-21T09:33:32.305713614Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T09:33:32.339502163Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.439742366Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.539985444Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.640299537Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.652290986Z
    order: { port: AFIX, msgSeqNum: 6, id: o29, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - rejected: { port: AFIX, id: o29, reason: killed }
  - at: 2026-12-21T09:33:32.740492840Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.840770754Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:32.941127448Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.041326593Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.141577205Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.241751581Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.305860907Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T09:33:33.342161167Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.442952791Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.452302763Z
    reentry: { venue: ISE, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
    expect:
      - reentryEnabled: { venue: ISE, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
      - reentryEnabled: { venue: GEMX, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
      - clearingNotified: { clearing: CLEARA, identifier: ALFA }
  - at: 2026-12-21T09:33:33.542763925Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.643014638Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.743314243Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.843631332Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:33.944001863Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.044272303Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.144675146Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.245208357Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.306528654Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T09:33:34.345670432Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.446495931Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.546276176Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.646539223Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.659793490Z
    order: { port: AFIX, msgSeqNum: 7, id: o30, series: XYZ300118C00100000, side: buy, qty: 10, price: 1.05, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o30, order: 15, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 10, price: 1.05, tif: day, capacity: customer, reference: 1.05, rangeLimit: 1.20 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.05, qty: 10, buyer: o30, seller: "123A", trade: 5, taker: buy, share: pro-rata, buyOrder: 15, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 13, sellPort: MSQF, sellIdentifier: "123A", shareSize: 100, shareAmong: 100, shareOf: 10 }
  - at: 2026-12-21T09:33:34.746815293Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.847099449Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:34.947293103Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.048437239Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.060042322Z
    order: { port: BOTTO, id: o31, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 0.95, tif: ioc, capacity: customer, memo: "Capacity=C\x01PriceProtection=L\x01PositionEffectMask=1" }
    expect:
      - accepted: { port: BOTTO, id: o31, order: 16, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 0.95, tif: ioc, capacity: customer, reference: 0.95, rangeLimit: 0.80 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 0.95, qty: 20, buyer: "123A", seller: o31, trade: 6, taker: sell, share: pro-rata, buyOrder: 12, buyPort: MSQF, buyIdentifier: "123A", sellOrder: 16, sellPort: BOTTO, sellIdentifier: BRVO, shareSize: 100, shareAmong: 100, shareOf: 20 }
  - at: 2026-12-21T09:33:35.147932841Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.248326938Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.306861581Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T09:33:35.348578982Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.448815578Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T09:33:35.461011297Z
    logout: { port: MSQF }
    expect:
      - loggedOff: { port: MSQF, reason: logout, lastHeard: "2026-12-21T09:33:35.461011297Z" }
      - quotesPurged: { venue: ISE, identifier: "123A", underlying: XYZ, reason: logout }
