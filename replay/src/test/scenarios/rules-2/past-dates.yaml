title: A date that is past is refused before the first close, and today's is not
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineSeries: {name: XYZ300104C00100000, underlying: XYZ}
  - defineSeries: {name: XYZ300107C00100000, underlying: XYZ}
  - order: {port: AFIX, id: past, side: buy, qty: 1, price: 1.00, tif: gtd, expires: 2030-01-06}
    expect: [rejected: {reason: bad-instructions}]
  - quote: {port: MSQF, series: XYZ300104C00100000, bid: 1.00, bidQty: 1}
    expect: [quoteRejected: {reason: wrong-phase}]
  - order: {port: AFIX, id: today, series: XYZ300107C00100000, side: buy, qty: 1, price: 1.00, tif: gtd, expires: 2030-01-07}
    expect: [accepted: {}]
