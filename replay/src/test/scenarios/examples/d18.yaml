title: D18, percentages add up across series, and the badge must ask to re-enter
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineSeries: {name: XYZ300118C00105000, underlying: XYZ}
  - defineQuoteLimit: {name: 123A, window: 1s, percentage: 100}
  - quote: {port: MSQF, bid: 1.00, bidQty: 100, ask: 1.10, askQty: 100}
  - quote: {port: MSQF, bid: 1.00, bidQty: 50, ask: 1.10, askQty: 50, series: XYZ300118C00105000}
  - order: {port: AFIX, id: x, side: buy, qty: 80, price: 1.10}
    expect:
      limitPassed: []
  - order: {port: AFIX, id: y, side: buy, qty: 15, price: 1.10, series: XYZ300118C00105000}
    expect:
      traded: [{seller: 123A, qty: 15}]
      limitPassed: [{counts: percentage, count: 110}]
      quotesPurged: [{underlying: XYZ, reason: quote-limit}]
  - quote: {port: MSQF, ask: 1.10, askQty: 5}
    expect:
      quoteRejected: [{reason: purged}]
  - resumeQuoting: {port: MSQF}
  - quote: {port: MSQF, ask: 1.10, askQty: 5}
    expect:
      quoted: [{askQty: 5}]
