title: Without removal, size that was away at a loss goes on working (L3, L4)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: BFIX, id: b, side: buy, qty: 20, price: 1.00, capacity: firm, flash: false}
  - drop: {port: BFIX}
  - routeResult: {route: 1, filled: 5}
    expect: {cancelled: []}
  - book: {venue: ISE, bids: [[1.00, 15]], asks: []}
