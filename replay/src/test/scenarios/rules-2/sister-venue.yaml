title: A venue that is an away market sees every quote but its own
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.25, askQty: 5}
  - defineMarket: {name: GEMX, rank: 9}
  - awayQuote: {market: GEMX, ask: 1.20, askQty: 5}
  - order: {port: AFIXG, id: g, side: buy, qty: 2, price: 1.25, capacity: firm, flash: false}
    expect:
      routed: [{market: BATS, qty: 2, reference: 1.25}]
  - order: {port: BFIX, id: i, side: buy, qty: 10, price: 1.25, capacity: firm, flash: false}
    expect:
      routed: [{market: GEMX, qty: 5}, {market: BATS, qty: 3}]
