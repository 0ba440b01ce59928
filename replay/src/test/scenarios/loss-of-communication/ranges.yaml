title: Each protocol has its default and its range, and a refused login changes nothing (L6, L14)
exchange: ../exchange.yaml
series: XYZ300118C00100000
steps:
  - login: {port: AFIX, timeout: 999ms}
    expect: [loginRejected: {reason: bad-timeout, text: the timeout must be from 1s to 30s}]
  - login: {port: AFIX, timeout: 30001ms}
    expect: [loginRejected: {reason: bad-timeout}]
  - login: {port: AFIX}
    expect: [loggedIn: {timeout: 30s}]
  - login: {port: AFIX, timeout: 1s}
    expect: [loginRejected: {reason: already-logged-in}]
  - setTimeout: {port: AFIX, timeout: 1s, operator: ops}
  - wait: 29s
    expect: []
  - setTimeout: {port: AOTTO, timeout: 100s, operator: ops}
    expect: [rejected: {reason: bad-timeout, text: the timeout must be from 100ms to 99999ms}]
  - setTimeout: {port: AOTTO, timeout: 99999ms, operator: ops}
  - login: {port: AOTTO, timeout: 99ms}
    expect: [loginRejected: {reason: bad-timeout}]
  - restart: {}
  - login: {port: AOTTO}
    expect: [loggedIn: {timeout: 99999ms}]
