title: D20, volume 50, delta 50 and vega 10
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - defineQuoteLimit: {name: 123A, window: 1s, volume: 50, delta: 49, vega: 30}
  - quote: {port: MSQF, bid: 1.00, bidQty: 100, ask: 1.10, askQty: 100}
  - quote: {port: MSQF, bid: 1.00, bidQty: 100, ask: 1.10, askQty: 100, series: XYZ300118P00100000}
  - order: {port: BFIX, id: x, side: sell, qty: 30, price: 1.00}
    expect:
      limitPassed: []
  - order: {port: AFIX, id: y, side: buy, qty: 20, price: 1.10, series: XYZ300118P00100000}
    expect:
      limitPassed: [{counts: delta, count: 50}]
