title: An order that can trade with a flashed one ends its Flash and takes part, and others do not (R7)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 5, ask: 1.00, askQty: 20}
  - order: {port: AFIX, id: b1, side: buy, qty: 10, price: 1.05}
  - order: {port: BFIX, id: above, side: sell, qty: 3, price: 1.10}
    expect: [accepted: {}]
  - order: {port: BFIXN, id: nom, side: sell, qty: 3, price: 1.00}
    expect: [accepted: {}]
  - order: {port: BFIX, id: s1, side: sell, qty: 4, price: 1.00, tif: ioc}
    expect: [accepted: {}, traded: {price: 1.00, qty: 4}, auctionEnded: {cause: met}, routed: {qty: 6}]
  - order: {port: AFIX, id: b2, side: buy, qty: 2, price: 1.00}
  - quote: {port: MSQF, ask: 0.95, askQty: 5}
    expect: [quoted: {}, traded: {price: 0.95, qty: 2, buyer: b2}, auctionEnded: {auction: 2}]
  - book: {venue: ISE, bids: [], asks: [[0.95, 3], [1.10, 3]]}
