title: "Inputs 108 to 220 of 2026-12-21"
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
  - clock: { rules: 1, now: "2026-12-21T10:29:49.734634071Z" }
  - numbers: { order: 11, priority: 7, trade: 4, auction: 1, route: 2 }
  - session: { port: AFIX, lastHeard: "2026-12-21T10:29:47.626706643Z", timeout: 30s }
  - session: { port: BOTTO, lastHeard: "2026-12-21T10:29:49.734634071Z", timeout: 15s }
  - session: { port: MSQF, lastHeard: "2026-12-21T10:29:49.162260223Z", timeout: 1s }
  - book: { venue: ISE, series: XYZ300118C00100000, phase: trading, last: 1.00 }
  - awayQuote: { market: BATS, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - awayQuote: { market: CBOE, series: XYZ300118C00100000, bid: 0.80, bidQty: 25 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: buy, qty: 100, price: 0.85, tif: day, capacity: market-maker, order: 8, priority: 5, resting: 100, reference: 1.30, rangeLimit: 1.45 }
  - order: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, side: sell, qty: 100, price: 1.20, tif: day, capacity: market-maker, order: 9, priority: 6, resting: 100, reference: 0.85, rangeLimit: 0.70 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:45.212461542Z", side: sell, qty: 9, available: 100 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:45.621819967Z", side: buy, qty: 5, available: 100 }
  - execution: { venue: ISE, identifier: "123A", series: XYZ300118C00100000, time: "2026-12-21T10:29:46.018443225Z", side: sell, qty: 9, available: 91 }
steps:
  - at: 2026-12-21T10:29:50.163015466Z
    tick: { due: "2026-12-21T10:29:50.162430230Z" }
    expect:
      - loggedOff: { port: MSQF, reason: timeout, lastHeard: "2026-12-21T10:29:49.162260223Z" }
      - quotesPurged: { venue: ISE, identifier: "123A", underlying: XYZ, reason: disconnect }
  - at: 2026-12-21T10:29:50.734855026Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:50.841265355Z
    login: { port: MSQF, timeout: 1s }
    expect:
      - loggedIn: { port: MSQF, timeout: 1s }
  - at: 2026-12-21T10:29:50.844559528Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:50.845098947Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=1\x01SentTimestamp=1797848990844441464\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 12, askOrder: 13 }
  - at: 2026-12-21T10:29:50.944864634Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.045218674Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.145587051Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.246277812Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.251675196Z
    order: { port: AFIX, msgSeqNum: 4, id: o29, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o29, order: 14, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, reference: 1.05, rangeLimit: 1.20 }
  - at: 2026-12-21T10:29:51.346636220Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.447126670Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.547545463Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.647810443Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.654534106Z
    kill: { port: AFIX, msgSeqNum: 5, identifier: ALFA, id: o30 }
    expect:
      - cancelled: { port: AFIX, id: o29, order: 14, qty: 10, reason: kill-switch }
      - killed: { venue: ISE, identifier: ALFA, orders: true, quotes: false }
      - killed: { venue: GEMX, identifier: ALFA, orders: true, quotes: false }
  - at: 2026-12-21T10:29:51.735109424Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:51.748105730Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.848668187Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:51.949065178Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.049309528Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.057128640Z
    order: { port: AFIX, msgSeqNum: 6, id: o31, series: XYZ300118C00100000, side: buy, qty: 10, price: 0.90, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - rejected: { port: AFIX, id: o31, reason: killed }
  - at: 2026-12-21T10:29:52.149670602Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.250081709Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.350609922Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.451141409Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.551531287Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.651866020Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.736132758Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:52.752135117Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.852433952Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:52.857227523Z
    reentry: { venue: ISE, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
    expect:
      - reentryEnabled: { venue: ISE, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
      - reentryEnabled: { venue: GEMX, identifier: ALFA, operator: ops, caller: "ALPHA's risk desk" }
      - clearingNotified: { clearing: CLEARA, identifier: ALFA }
  - at: 2026-12-21T10:29:52.952943818Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.053195412Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.154255789Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.254044730Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.355633886Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.455144767Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.555852551Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.656286333Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.663678691Z
    pim: { port: AFIX, msgSeqNum: 7, id: o32, counterId: o33, series: XYZ300118C00100000, side: buy, qty: 20, price: 1.02, capacity: customer, counterCapacity: firm, memo: "77=O\x01204=0\x01548=o32", counterMemo: "77=O\x01204=1\x01548=o32" }
    expect:
      - accepted: { port: AFIX, id: o32, order: 15, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 20, price: 1.02, tif: ioc, capacity: customer }
      - accepted: { port: AFIX, id: o33, order: 16, identifier: ALFA, series: XYZ300118C00100000, side: sell, qty: 20, price: 1.02, tif: ioc, capacity: firm }
      - auctionStarted: { auction: 2, type: pim, port: AFIX, id: o32, order: 15, venue: ISE, series: XYZ300118C00100000, side: buy, price: 1.02, qty: 20, capacity: customer, ends: "2026-12-21T10:29:53.763678691Z" }
  - at: 2026-12-21T10:29:53.735768927Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:53.756731125Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.764326290Z
    tick: { due: "2026-12-21T10:29:53.763787132Z" }
    expect:
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.02, qty: 20, buyer: o32, seller: o33, trade: 5, taker: buy, share: guarantee, buyOrder: 15, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 16, sellPort: AFIX, sellIdentifier: ALFA, auction: 2, auctionType: pim }
      - auctionEnded: { auction: 2, cause: timer, order: 15 }
  - at: 2026-12-21T10:29:53.857253335Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:53.957570265Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.057924554Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.158382612Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.258920692Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.359354414Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.459729323Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.463573895Z
    halt: { venue: ISE, series: XYZ300118C00100000, operator: ops }
    expect:
      - phaseChanged: { venue: ISE, series: XYZ300118C00100000, phase: halted }
  - at: 2026-12-21T10:29:54.467371237Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=2\x01SentTimestamp=1797848994467036280\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 12, askOrder: 13 }
  - at: 2026-12-21T10:29:54.469069496Z
    order: { port: AFIX, msgSeqNum: 8, id: o34, series: XYZ300118C00100000, side: buy, qty: 30, price: 1.05, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o34, order: 17, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 30, price: 1.05, tif: day, capacity: customer }
  - at: 2026-12-21T10:29:54.469574991Z
    order: { port: BOTTO, id: o35, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 1.00, tif: day, capacity: customer, memo: "Capacity=C\x01PriceProtection=L\x01PositionEffectMask=1\x01ALOInst=N\x01AuctionType=N" }
    expect:
      - accepted: { port: BOTTO, id: o35, order: 18, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 1.00, tif: day, capacity: customer }
  - at: 2026-12-21T10:29:54.560623974Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.660608298Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.736028015Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:54.760920658Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.861322088Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:54.961674635Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.061899779Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.162386891Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.262781789Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.271203340Z
    reopen: { venue: ISE, series: XYZ300118C00100000, operator: ops }
    expect:
      - phaseChanged: { venue: ISE, series: XYZ300118C00100000, phase: opening }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.05, qty: 20, buyer: o34, seller: o35, trade: 6, taker: buy, share: opening, buyOrder: 17, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 18, sellPort: BOTTO, sellIdentifier: BRVO }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.05, qty: 10, buyer: o34, seller: "123A", trade: 7, taker: buy, share: opening, buyOrder: 17, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 13, sellPort: MSQF, sellIdentifier: "123A" }
      - phaseChanged: { venue: ISE, series: XYZ300118C00100000, phase: trading }
  - at: 2026-12-21T10:29:55.363304670Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.463662808Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.565708423Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.664392659Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.736458519Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:55.765514262Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.864935211Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:55.965238705Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.065506961Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.088377238Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=3\x01SentTimestamp=1797848996086773951\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 12, askOrder: 19 }
  - at: 2026-12-21T10:29:56.166749795Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.266391597Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.366696442Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.466918119Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.492082020Z
    order: { port: AFIX, msgSeqNum: 9, id: o36, series: XYZ300118C00100000, side: buy, qty: 100, price: 1.05, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o36, order: 20, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 100, price: 1.05, tif: day, capacity: customer, reference: 1.05, rangeLimit: 1.20 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.05, qty: 100, buyer: o36, seller: "123A", trade: 8, taker: buy, share: primary, buyOrder: 20, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 19, sellPort: MSQF, sellIdentifier: "123A", shareSize: 100, shareAmong: 100, shareOf: 100 }
  - at: 2026-12-21T10:29:56.493543488Z
    order: { port: AFIX, msgSeqNum: 10, id: o37, series: XYZ300118C00100000, side: sell, qty: 60, price: 0.95, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o37, order: 21, identifier: ALFA, series: XYZ300118C00100000, side: sell, qty: 60, price: 0.95, tif: day, capacity: customer, reference: 0.95, rangeLimit: 0.80 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 0.95, qty: 60, buyer: "123A", seller: o37, trade: 9, taker: sell, share: primary, buyOrder: 12, buyPort: MSQF, buyIdentifier: "123A", sellOrder: 21, sellPort: AFIX, sellIdentifier: ALFA, shareSize: 100, shareAmong: 100, shareOf: 60 }
      - limitPassed: { member: MAKER, venue: ISE, identifier: "123A", underlying: XYZ, counts: volume, count: 160, max: 150, window: 1s }
      - quotesPurged: { venue: ISE, identifier: "123A", underlying: XYZ, reason: quote-limit }
  - at: 2026-12-21T10:29:56.567222313Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.667561955Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.736793450Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:56.767999805Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.868176667Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:56.968486241Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.068783562Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.168976004Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.269343770Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.294694948Z
    resumeQuoting: { port: MSQF, identifier: "123A", underlying: XYZ, memo: "Type=RU\x01Badge=123A\x01MessageId=4\x01Underlying=XYZ" }
    expect:
      - done: { port: MSQF }
  - at: 2026-12-21T10:29:57.294694948Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=5\x01SentTimestamp=1797848997293931613\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 22, askOrder: 23 }
  - at: 2026-12-21T10:29:57.369733437Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.470073720Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.570740156Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.671055361Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.699882669Z
    order: { port: AFIX, msgSeqNum: 11, id: o38, series: XYZ300118C00100000, side: buy, qty: 10, price: 1.05, tif: day, capacity: customer, memo: "77=O\x01204=0" }
    expect:
      - accepted: { port: AFIX, id: o38, order: 24, identifier: ALFA, series: XYZ300118C00100000, side: buy, qty: 10, price: 1.05, tif: day, capacity: customer, reference: 1.05, rangeLimit: 1.20 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 1.05, qty: 10, buyer: o38, seller: "123A", trade: 10, taker: buy, share: primary, buyOrder: 24, buyPort: AFIX, buyIdentifier: ALFA, sellOrder: 23, sellPort: MSQF, sellIdentifier: "123A", shareSize: 100, shareAmong: 100, shareOf: 10 }
  - at: 2026-12-21T10:29:57.737038820Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:57.771323847Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.871602473Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:57.971804743Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.072110981Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.097017482Z
    order: { port: BOTTO, id: o39, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 0.95, tif: ioc, capacity: customer, memo: "Capacity=C\x01PriceProtection=L\x01PositionEffectMask=1\x01ALOInst=N\x01AuctionType=N" }
    expect:
      - accepted: { port: BOTTO, id: o39, order: 25, identifier: BRVO, series: XYZ300118C00100000, side: sell, qty: 20, price: 0.95, tif: ioc, capacity: customer, reference: 0.95, rangeLimit: 0.80 }
      - traded: { venue: ISE, series: XYZ300118C00100000, price: 0.95, qty: 20, buyer: "123A", seller: o39, trade: 11, taker: sell, share: primary, buyOrder: 22, buyPort: MSQF, buyIdentifier: "123A", sellOrder: 25, sellPort: BOTTO, sellIdentifier: BRVO, shareSize: 100, shareAmong: 100, shareOf: 20 }
  - at: 2026-12-21T10:29:58.172340513Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.272713048Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.372991423Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.473623473Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.498881784Z
    quoteBlock: { port: MSQF, identifier: "123A", quotes: [ { series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100 } ], memo: "Type=QA\x01Badge=123A\x01MessageId=6\x01SentTimestamp=1797848998498449621\x01QuoteCount=1" }
    expect:
      - quoted: { port: MSQF, identifier: "123A", series: XYZ300118C00100000, bid: 0.95, bidQty: 100, ask: 1.05, askQty: 100, bidOrder: 26, askOrder: 27 }
  - at: 2026-12-21T10:29:58.573613238Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.674120680Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.737692831Z
    heartbeat: { port: BOTTO }
    expect: []
  - at: 2026-12-21T10:29:58.774465561Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.874733617Z
    heartbeat: { port: MSQF }
    expect: []
  - at: 2026-12-21T10:29:58.899992630Z
    logout: { port: MSQF }
    expect:
      - loggedOff: { port: MSQF, reason: logout, lastHeard: "2026-12-21T10:29:58.899992630Z" }
      - quotesPurged: { venue: ISE, identifier: "123A", underlying: XYZ, reason: logout }
