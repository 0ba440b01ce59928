title: Leftovers take a wide quote best price first, and the quote keeps its place
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - halt: {series: XYZ300118C00100000, operator: ops}
  - order: {port: AFIX, id: first, side: buy, qty: 5, price: 1.50}
  - order: {port: AFIX, id: second, side: buy, qty: 5, price: 1.50}
  - order: {port: BFIX, id: best, side: buy, qty: 5, price: 1.60}
  - quote: {port: MSQF, bid: 1.00, bidQty: 10, ask: 1.50, askQty: 7}
  - reopen: {series: XYZ300118C00100000, operator: ops}
    expect:
      traded: [{buyer: best, qty: 5, price: 1.50}, {buyer: first, qty: 2, price: 1.50}]
  - book: {venue: ISE, bids: [[1.50, 8], [1.00, 10]], asks: []}
