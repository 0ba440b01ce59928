title: "C18: a stop that a leg triggers arrives after the order's last step"
exchange: ../exchange.yaml
steps:
  - order: {port: BFIX, id: a0, series: &A ABC300118C00050000, side: sell, qty: 10, price: 2.10, capacity: firm}
  - order: {port: BFIX, id: a1, series: *A, side: sell, qty: 10, price: 2.11, capacity: firm}
  - order: {port: BFIX, id: b, series: &B ABC300118C00055000, side: buy, qty: 100, price: 1.00, capacity: firm}
  - order: {port: BFIX, id: stop, series: *A, side: buy, qty: 10, price: 2.11, stop: 2.10}
  - complexOrder: {port: AFIX, id: v, side: buy, qty: 20, price: 1.11,
      legs: [{series: *A, side: buy, ratio: 1}, {series: *B, side: sell, ratio: 1}]}
    expect:
      complexFilled:
        - {id: v, qty: 10, price: 1.10}
        - {id: v, qty: 10, price: 1.11}
      triggered: [{id: stop}]
