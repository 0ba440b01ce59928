title: An order that neither trades nor rests leaves a PIM running
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: RSQF, bid: 1.10, bidQty: 10, ask: 1.30, askQty: 10}
  - pim: {port: AFIX, id: p, counterId: p-counter, side: buy, qty: 10, price: 1.20}
  - order: {port: BOTTO, id: adds, side: buy, qty: 5, price: 1.30, addLiquidity: cancel}
    expect:
      cancelled: [{id: adds, reason: would-take}]
      auctionEnded: []
  - order: {port: BOTTO, id: ioc, side: buy, qty: 5, price: 1.25, tif: ioc}
    expect: {auctionEnded: []}
  - order: {port: BOTTO, id: moved, side: buy, qty: 5, price: 1.30, addLiquidity: reprice}
    expect:
      traded: [{buyer: p, qty: 10, price: 1.20}]
  - book: {venue: ISE, bids: [[1.25, 5], [1.10, 10]], asks: [[1.30, 10]]}
