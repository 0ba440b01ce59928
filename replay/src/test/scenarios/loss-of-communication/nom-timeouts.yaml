title: On NOM only a port with removal has a timeout of its own, and on ISE any port may (L16)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - login: {port: BFIXN, timeout: 2s}
    expect: [loggedIn: {timeout: 30s}]
  - login: {port: MKEEPN, timeout: 2s}
    expect: [loggedIn: {timeout: 15s}]
  - setTimeout: {port: AOTTON, timeout: 2s, operator: ops}
    expect: [rejected: {reason: not-permitted}]
  - login: {port: MOTTON, timeout: 2s}
    expect: [loggedIn: {timeout: 2s}]
  - login: {port: MSQFN, timeout: 2s}
    expect: [loggedIn: {timeout: 2s}]
  - login: {port: BFIX, timeout: 2s}
    expect: [loggedIn: {timeout: 2s}]
  - order: {port: MOTTON, id: m, side: buy, qty: 1, price: 1.00}
  - drop: {port: MSQFN}
    expect: {cancelled: []}
