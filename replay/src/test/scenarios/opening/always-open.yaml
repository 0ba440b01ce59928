title: A venue with no schedule expires at midnight what another would at its close
exchange: ../exchange.yaml
series: XYZ300118C00100000
start: 2030-01-18T04:59:00Z
steps:
  - order: {port: AFIX, id: day, side: buy, qty: 1, price: 1.00}
  - order: {port: AFIX, id: gtc, side: buy, qty: 1, price: 1.00, tif: gtc}
  - order: {port: AFIX, id: gtd, side: buy, qty: 1, price: 1.00, tif: gtd, expires: 2030-01-18}
  - order: {port: AFIX, id: past, side: buy, qty: 1, price: 1.00, tif: gtd}
    expect:
      rejected: [{reason: bad-instructions}]
  - wait: 2m
    expect:
      cancelled: [{id: day, qty: 1, reason: expired}]
  - order: {port: AFIX, id: day, side: buy, qty: 1, price: 1.00}
    expect:
      rejected: []
  - order: {port: AFIX, id: gtc, side: buy, qty: 1, price: 1.00}
    expect:
      rejected: [{reason: duplicate-id}]
  - wait: 24h
    expect:
      cancelled: [{id: gtc, qty: 1, reason: expired}, {id: gtd, qty: 1, reason: expired}, {id: day, qty: 1, reason: expired}]
  - order: {port: AFIX, id: dead, side: buy, qty: 1, price: 1.00}
    expect:
      rejected: [{reason: wrong-phase}]
