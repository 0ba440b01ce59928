title: D19, buys net against sells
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
  - order: {port: BFIX, id: y, side: sell, qty: 15, price: 1.00, series: XYZ300118C00105000}
    expect:
      traded: [{seller: y, qty: 15}]
      limitPassed: []
