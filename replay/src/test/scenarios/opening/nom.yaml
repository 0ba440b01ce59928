title: NOM opens with one cross, once two away markets are quoting
exchange: ../exchange.yaml
series: XYZ300118C00100000
phase: pre-open
steps:
  - order: {port: BFIXN, id: first, side: sell, qty: 5, price: 1.02}
  - order: {port: BFIXN, id: second, side: sell, qty: 5, price: 1.02}
  - order: {port: AOTTON, id: b, side: buy, qty: 7, tif: opg}
  - awayQuote: {market: BATS, bid: 0.50, bidQty: 20, ask: 1.50, askQty: 20}
  - setPhase: {venue: NOM, phase: opening, operator: ops}
    expect:
      traded: []
  - awayQuote: {market: CBOE, bid: 0.50, bidQty: 20, ask: 1.50, askQty: 20}
    expect:
      traded: [{seller: first, qty: 5, price: 1.02}, {seller: second, qty: 2, price: 1.02}]
