title: D10, displayed size first, and then hidden
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - order: {port: BFIX, id: A, side: sell, qty: 100, price: 1.10, capacity: firm, display: 10}
  - order: {port: BFIX, id: B, side: sell, qty: 40, price: 1.10, capacity: firm, display: 10}
  - book: {venue: ISE, bids: [], asks: [[1.10, 20]]}
  - order: {port: AFIX, id: x, side: buy, qty: 40, price: 1.10}
    expect:
      traded: [{seller: A, qty: 10}, {seller: B, qty: 10}, {seller: A, qty: 15}, {seller: B, qty: 5}]
      displayed: [{id: A, qty: 10}, {id: B, qty: 10}]
