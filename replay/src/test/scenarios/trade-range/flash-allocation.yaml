title: At the timer responses trade best price first and then by size, each port having one (R7)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 5, ask: 1.00, askQty: 20}
  - order: {port: AFIX, id: b, side: buy, qty: 32, price: 1.05}
  - response: {port: BFIX, id: fix, auction: 1, qty: 5, price: 1.00}
    expect: [rejected: {reason: not-permitted}]
  - response: {port: MSQFG, id: gemx, auction: 1, qty: 5, price: 1.00}
    expect: [rejected: {reason: unknown-auction}]
  - response: {port: MSQF, id: big, auction: 1, qty: 33, price: 1.00}
    expect: [rejected: {reason: bad-qty}]
  - response: {port: MSQF, id: odd, auction: 1, qty: 5, price: 0.99}
    expect: [rejected: {reason: bad-price}]
  - response: {port: MSQF, id: first, auction: 1, qty: 5, price: 1.00}
  - response: {port: MSQF, id: a, auction: 1, qty: 30, price: 1.00}
    expect: [cancelled: {id: first, reason: user}, accepted: {id: a, auction: 1}]
  - response: {port: RSQF, id: c, auction: 1, qty: 10, price: 1.00}
  - response: {port: BOTTO, id: low, auction: 1, qty: 2, price: 0.80}
  - response: {port: AOTTO, id: high, auction: 1, qty: 9, price: 1.05}
  - book: {venue: ISE, bids: [], asks: []}
  - wait: 150ms
    expect:
      traded: [{seller: low, price: 0.90, qty: 2}, {seller: a, qty: 23}, {seller: c, qty: 7}]
      cancelled: [{id: a, qty: 7}, {id: c, qty: 3}, {id: high, qty: 9, reason: auction-ended}]
