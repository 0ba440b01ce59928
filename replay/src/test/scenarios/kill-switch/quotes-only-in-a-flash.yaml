title: A quotes-only request takes responses, and leaves an ordinary order in its Flash (K5)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, ask: 1.00, askQty: 20}
  - order: {port: MOTTO, id: m, side: buy, qty: 5, price: 1.00}
  - order: {port: AFIX, id: b, side: buy, qty: 5, price: 1.00}
  - response: {port: MOTTO, id: r, auction: 2, qty: 5, price: 1.00}
  - consoleKill: {member: MAKER, venue: ISE, identifiers: [123A], quotes: true}
    expect: {cancelled: [{id: r, reason: kill-switch}], auctionEnded: []}
  - response: {port: BOTTO, id: r1, auction: 1, qty: 5, price: 1.00}
  - wait: 150ms
    expect: {traded: [{buyer: m, seller: r1}], routed: [{id: b}]}
