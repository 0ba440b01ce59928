title: An add-liquidity-only order is cancelled or repriced, and goes at a halt
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.10, askQty: 20}
  - order: {port: AFIX, id: x, side: buy, qty: 1, price: 1.15, addLiquidity: cancel}
    expect:
      cancelled: [{id: x, qty: 1, reason: would-take}]
  - order: {port: AFIX, id: y, side: buy, qty: 1, price: 1.15, addLiquidity: reprice}
    expect:
      repriced: [{price: 1.05}]
      auctionStarted: []
  - order: {port: BFIXN, id: z, side: buy, qty: 1, price: 1.15, addLiquidity: reprice}
    expect:
      repriced: [{price: 1.09}]
  - order: {port: BFIXN, id: iso, side: buy, qty: 1, price: 1.00, addLiquidity: cancel, iso: true}
    expect:
      rejected: [{reason: not-on-venue}]
  - halt: {venue: ISE, underlying: XYZ, operator: ops}
    expect:
      cancelled: [{id: y, qty: 1, reason: halted}]
