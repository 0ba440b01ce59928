title: A badge never trades with itself, and a firm may widen that
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - quote: {port: MSQF, ask: 1.10, askQty: 10}
  - quote: {port: MSQF, ask: 1.10, askQty: 10, identifier: 123B}
  - order: {port: MOTTO, id: x, side: buy, qty: 1, price: 1.10}
    expect:
      quoteCancelled: [{identifier: 123A, reason: self-trade}]
      traded: [{seller: 123B, qty: 1}]
  - defineMember: {name: MAKER, clearing: CLEARA, selfTrade: firm}
  - order: {port: MOTTO, id: y, side: buy, qty: 1, price: 1.10}
    expect:
      quoteCancelled: [{identifier: 123B}]
      traded: []
