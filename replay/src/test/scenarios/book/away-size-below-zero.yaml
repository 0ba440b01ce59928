title: An away quote with a size below zero is refused, even beside a bid of nothing
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - awayQuote: {market: BATS, bid: 0, bidQty: -1, ask: 1.00, askQty: 10}
    expect: [rejected: {reason: bad-qty}]
  - awayQuote: {market: BATS, bid: 0.90, bidQty: 10, askQty: -1}
    expect: [rejected: {reason: bad-qty}]
  - awayQuote: {market: BATS, bid: 0, bidQty: 10, ask: 1.00, askQty: 10}
    expect: []
