title: An early close and a holiday, in summer time
exchange:
  venues:
    ISE:
      rulebook: ise
      schedule: {preOpen: "7:00", open: "09:30", close: "16:00", holidays: [2030-07-04], earlyCloses: {2030-07-03: "13:00"}}
  classes: {XYZ: {ticks: non-penny, series: [XYZ301220C00100000], primaryMarketMaker: {ISE: 123A}}}
  members:
    ALPHA:
      mnemonics: {ALFA: [ISE]}
      ports: {AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}}
      limits: {rate: {counts: orders, max: 2, window: 1s}}
    MAKER:
      badges: {123A: [ISE]}
      ports: {MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}}
      quoteLimits: {123A/XYZ: {window: 1s, volume: 100}}
series: XYZ301220C00100000
start: 2030-07-03T10:59:00Z
steps:
  - order: {port: AFIX, id: soon, side: buy, qty: 1, price: 1.00}
    expect:
      rejected: [{reason: wrong-phase}]
  - wait: 1m
    expect:
      phaseChanged: [{phase: pre-open}]
  # Orders that are loaded before 9:00 do not count against a limit.
  - order: {port: AFIX, id: day, side: buy, qty: 1, price: 1.00}
  - order: {port: AFIX, id: holiday, side: buy, qty: 1, price: 1.00, tif: gtd, expires: 2030-07-04}
  - order: {port: AFIX, id: gtc, side: buy, qty: 1, price: 1.00, tif: gtc}
    expect:
      limitPassed: []
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - wait: 150m
    expect:
      phaseChanged: [{phase: opening}, {phase: trading}]
  - wait: 210m
    expect:
      cancelled: [{id: day, qty: 1, reason: expired}, {id: holiday, qty: 1, reason: expired}]
      quotesPurged: [{reason: expired}]
  - wait: 41h
    expect:
      phaseChanged: []
  - wait: 1h
    expect:
      phaseChanged: [{phase: pre-open}]
  - cancel: {port: AFIX, id: gtc}
    expect:
      cancelled: [{id: gtc, qty: 1, reason: user}]
