# Leak: a refill from an iceberg's reserve looks like any new order, but the gateway admits only ten new orders a second
# and does not count refills. Eleven orders within one second therefore show that there was a reserve.
constants: { PEAK: 200, THROTTLE: 10 }
events:
  post: { size: 1..1000 }
  trade: { size: 1..5000, depth: nat }
  second: {}
variables: { shown: nat, reserve: 0..100000, admitted: 0..THROTTLE }
initially: shown == 0 and admitted == 0
initial: trading
transitions:
  - from: trading
    to: trading
    event: post
    guard: admitted < THROTTLE
    update: { shown: shown + size, admitted: admitted + 1 }
  - from: trading
    to: trading
    event: post
    guard: shown == 0 and size == min(PEAK, reserve)
    update: { shown: size, reserve: reserve - size }
  - from: trading
    to: trading
    event: trade
    guard: size <= shown and depth == shown - size
    update: { shown: depth }
  - { from: trading, to: trading, event: second, update: { admitted: 0 } }
checks: { property: initial-state, secretWhen: reserve > 0, expect: leak }
