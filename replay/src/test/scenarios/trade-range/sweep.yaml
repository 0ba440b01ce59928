title: A sweep takes every price within its limit, this book first at each, and nothing of it rests or goes out twice (R7, R10)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: MIAX, ask: 1.05, askQty: 3}
  - awayQuote: {market: CBOE, ask: 1.00, askQty: 2}
  - awayQuote: {market: BATS, ask: 1.05, askQty: 4}
  - order: {port: BFIX, id: s, side: sell, qty: 5, price: 1.05}
  - order: {port: AFIX, id: bad, side: buy, qty: 20, price: 1.10, sweep: true, iso: true}
    expect: [rejected: {reason: bad-instructions}]
  - order: {port: AFIX, id: b, side: buy, qty: 20, price: 1.10, sweep: true}
    expect:
      - accepted: {}
      - routed: {market: CBOE}
      - traded: {qty: 5}
      - routed: {market: BATS}
      - routed: {market: MIAX}
      - cancelled: {qty: 6, reason: ioc, away: 9}
  - awayQuote: {market: CBOE, ask: 1.00, askQty: 2}
  - routeResult: {route: 2, filled: 1}
    expect: [filledAway: {qty: 1}, returned: {qty: 3}, cancelled: {qty: 3, reason: ioc}]
