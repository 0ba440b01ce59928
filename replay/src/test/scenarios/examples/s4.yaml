title: S4, NOM refuses a price more than 100% through
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQFN, bid: 0.70, bidQty: 10, ask: 0.80, askQty: 10}
  - order: {port: BFIXN, id: x, side: buy, qty: 50, price: 2.00}
    expect:
      rejected: [{reason: price-protection}]
