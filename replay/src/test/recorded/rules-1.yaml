title: Each fault of version 1 of the rules, in a series of its own. Release 1 recorded the folder rules-1 from this
exchange:
  venues:
    ISE: {rulebook: ise, tradeRange: {non-penny: 0.15}}
    GEMX: {rulebook: ise, tradeRange: {non-penny: 0.15}}
  awayMarkets: [BATS, GEMX]
  classes:
    XYZ:
      ticks: non-penny
      series: [XYZ300118C00101000, XYZ300118C00102000, XYZ300118C00103000, XYZ300118C00104000, XYZ300118C00105000,
               XYZ300118C00106000, XYZ300118C00107000, XYZ300118C00108000, XYZ300118C00109000, XYZ300118C00110000]
    LIM: {ticks: non-penny, series: [LIM300118C00100000]}
    OLD: {ticks: non-penny, series: [OLD220121C00100000]}
  members:
    ALPHA:
      mnemonics: {ALFA: [ISE, GEMX]}
      ports:
        AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA]}
        AFIXG: {protocol: fix, venue: GEMX, identifiers: [ALFA]}
    BRAVO:
      mnemonics: {BRVO: [ISE]}
      ports: {BFIX: {protocol: fix, venue: ISE, identifiers: [BRVO]}}
    CAREFUL:
      mnemonics: {CARE: [ISE]}
      limits: {volume: {counts: contracts, max: 10, window: 1s, cancel: true}}
      ports: {CFIX: {protocol: fix, venue: ISE, identifiers: [CARE]}}
    MAKER:
      badges: {123A: [ISE]}
      ports: {MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}}
steps:
  - restart: {rules: 1}

  # An opening with no collar.
  - halt: {venue: ISE, series: XYZ300118C00101000, operator: ops}
  - quote: {port: MSQF, series: XYZ300118C00101000, bid: 0.50, bidQty: 100, ask: 1.00, askQty: 100}
  - order: {port: AFIX, series: XYZ300118C00101000, id: market, side: buy, qty: 10}
  - order: {port: BFIX, series: XYZ300118C00101000, id: absurd, side: sell, qty: 10, price: 90.00}
  - reopen: {venue: ISE, series: XYZ300118C00101000, operator: ops}
  - wait: 10s
    expect: {traded: [{price: 90.00}]}

  # A leftover that pays its own limit.
  - halt: {venue: ISE, series: XYZ300118C00102000, operator: ops}
  - order: {port: AFIX, series: XYZ300118C00102000, id: leftover, side: buy, qty: 5, price: 1.60}
  - quote: {port: MSQF, series: XYZ300118C00102000, bid: 1.00, bidQty: 10, ask: 1.50, askQty: 10}
  - reopen: {venue: ISE, series: XYZ300118C00102000, operator: ops}
    expect: {traded: [{price: 1.60}]}

  # Stops that trade past a limit.
  - quote: {port: MSQF, series: XYZ300118C00103000, bid: 0.90, bidQty: 100, ask: 1.00, askQty: 100}
  - order: {port: CFIX, series: XYZ300118C00103000, id: stop1, side: buy, qty: 20, stop: 1.00}
  - order: {port: CFIX, series: XYZ300118C00103000, id: stop2, side: buy, qty: 20, stop: 1.00}
  - order: {port: BFIX, series: XYZ300118C00103000, id: spark, side: buy, qty: 1, price: 1.00}
    expect: {traded: [{buyer: spark}, {buyer: stop1}, {buyer: stop2}]}

  # A Facilitation under a customer's bid.
  - facilitation: {port: AFIX, series: XYZ300118C00104000, id: agency, counterId: counter, side: buy, qty: 50, price: 1.00}
  - order: {port: BFIX, series: XYZ300118C00104000, id: stays, side: buy, qty: 50, price: 1.10}
  - wait: 1s
    expect: {traded: [{price: 1.00}]}

  # A sweep that is still one at a later opening.
  - order: {port: AFIX, series: XYZ300118C00105000, id: sweep, side: buy, qty: 10, price: 1.10, iso: true, capacity: firm}
  - halt: {venue: ISE, series: XYZ300118C00105000, operator: ops}
  - awayQuote: {market: BATS, series: XYZ300118C00105000, ask: 1.00, askQty: 50}
  - quote: {port: MSQF, series: XYZ300118C00105000, bid: 0.50, bidQty: 10, ask: 1.10, askQty: 10}
  - reopen: {venue: ISE, series: XYZ300118C00105000, operator: ops}
    expect: {traded: [{buyer: sweep, price: 1.10}]}

  # A fill-or-kill Block with no range.
  - order: {port: BFIX, series: XYZ300118C00106000, id: near, side: sell, qty: 1, price: 1.00}
  - order: {port: BFIX, series: XYZ300118C00106000, id: far, side: sell, qty: 100, price: 1.90}
  - order: {port: AFIX, series: XYZ300118C00106000, id: block, side: buy, qty: 50, price: 1.90, block: true, tif: fok}
  - wait: 1s
    expect: {traded: [{price: 1.90}, {price: 1.90}]}

  # A series that has expired.
  - order: {port: BFIX, series: OLD220121C00100000, id: old-gtc, side: sell, qty: 10, price: 1.00, tif: gtc}
  - order: {port: AFIX, series: OLD220121C00100000, id: old, side: buy, qty: 1, price: 1.00}
    expect: {traded: [{buyer: old}]}

  # A venue that routes to itself.
  - awayQuote: {market: GEMX, series: XYZ300118C00107000, ask: 1.00, askQty: 10}
  - order: {port: AFIXG, series: XYZ300118C00107000, id: self, side: buy, qty: 10, price: 1.00, capacity: firm, flash: false}
    expect: {routed: [{market: GEMX}]}

  # A stop that a limit state forgets.
  - order: {port: BFIX, series: LIM300118C00100000, id: offer, side: sell, qty: 10, price: 1.00}
  - order: {port: AFIX, series: LIM300118C00100000, id: forgotten, side: buy, qty: 5, stop: 1.00}
  - halt: {underlying: LIM, limitState: true, operator: ops}
  - order: {port: AFIX, series: LIM300118C00100000, id: reaches, side: buy, qty: 1, price: 1.00}
  - reopen: {underlying: LIM, limitState: true, operator: ops}
    expect: []

  # A halt that its class's reopening lifts.
  - halt: {venue: ISE, series: LIM300118C00100000, operator: ops}
  - reopen: {venue: ISE, underlying: LIM, operator: ops}
    expect: {phaseChanged: [{phase: opening}, {phase: trading}]}

  # A PIM that a cancelled order ends.
  - quote: {port: MSQF, series: XYZ300118C00108000, bid: 1.00, bidQty: 10, ask: 1.10, askQty: 10}
  - pim: {port: AFIX, series: XYZ300118C00108000, id: pim, counterId: pim-counter, side: buy, qty: 10, price: 1.05}
  - order: {port: BFIX, series: XYZ300118C00108000, id: adds, side: buy, qty: 1, price: 1.10, addLiquidity: cancel}
    expect: {auctionEnded: [{cause: met}], cancelled: [{id: adds}]}

  # A lost port's response, in a Flash that outlives a restart.
  - awayQuote: {market: BATS, series: XYZ300118C00109000, ask: 1.00, askQty: 5}
  - order: {port: BFIX, series: XYZ300118C00109000, id: flashed, side: buy, qty: 5, price: 1.00}
  - response: {port: MSQF, series: XYZ300118C00109000, id: lost, auction: 4, qty: 5, price: 1.00}
  - restart: {}
  - wait: 1s
    expect: {traded: [{seller: lost}]}

  # The day is left with an auction running.
  - pim: {port: AFIX, series: XYZ300118C00110000, id: running, counterId: running-counter, side: buy, qty: 10, price: 1.05}
