title: Too many purges block a market maker everywhere, and only staff lift that
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineLimit: {name: MAKER/purges, counts: purges, max: 1, window: 10s}
  - setQuoteLimit: {port: MSQF, underlying: XYZ, window: 1s, volume: 5}
  - quote: {port: MSQFG, bid: 1.00, bidQty: 9, ask: 1.10, askQty: 9}
  - quote: {port: MSQF, ask: 1.10, askQty: 10}
  - order: {port: AFIX, id: x, side: buy, qty: 6, price: 1.10}
    expect:
      quotesPurged: [{venue: ISE}]
      killed: []
  - resumeQuoting: {port: MSQF}
  - quote: {port: MSQF, ask: 1.10, askQty: 10}
  - order: {port: AFIX, id: y, side: buy, qty: 6, price: 1.10}
    expect:
      limitPassed: [{counts: volume}, {counts: purges}]
      quotesPurged: [{venue: ISE, reason: quote-limit}, {venue: GEMX, reason: kill-switch}]
  - resumeQuoting: {port: MSQF}
    expect:
      rejected: [{reason: killed}]
