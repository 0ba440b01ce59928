title: Timers fire in order of deadline, and a logoff comes before a Flash that ends at the same instant (L7, L10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - login: {port: AOTTO, timeout: 150ms}
  - awayQuote: {market: BATS, ask: 1.00, askQty: 5}
  - order: {port: BFIX, id: b, side: buy, qty: 5, price: 1.00}
  - response: {port: AOTTO, id: r, auction: 1, qty: 5, price: 1.00}
  - wait: 1s
    expect:
      - loggedOff: {port: AOTTO}
      - cancelled: {id: r, reason: disconnect}
      - auctionEnded: {cause: timer}
      - routed: {qty: 5}
