# Leak: the organisation's first 1,000 GB cost 9 cents each and the rest 7, and each team pays the blended rate. For
# 100 GB the web team pays 900 if another team used 100 GB, and 881 if that team used 1,000.
constants: { TIER: 1000 }
types: { Team: [web, research, legal, sales] }
events:
  transfer: { gb: 1..2000 }
  otherTransfer: { team: Team, gb: 1..2000 }
  close: {}
  invoice: { cents: nat }
variables: { used: Team -> nat, total: nat }
initially: total == 0 and all(t in Team, used[t] == 0)
initial: month
transitions:
  - { from: month, to: month, event: transfer, update: { 'used[web]': 'used[web] + gb' } }
  - { from: month, to: month, event: otherTransfer, guard: team != web, update: { 'used[team]': 'used[team] + gb' } }
  - { from: month, to: closing, event: close, update: { total: 'sum(t in Team, used[t])' } }
  - from: closing
    to: month
    event: invoice
    guard: >-
      cents == (if total == 0 then 0 else used[web] * (9 * min(total, TIER) + 7 * max(total - TIER, 0)) / total)
    update: { used: '{ web: 0, research: 0, legal: 0, sales: 0 }' }
observer: { events: [transfer, close, invoice], params: { otherTransfer.team: false, otherTransfer.gb: false } }
checks: { property: noninterference, secretValue: otherTransfer.gb, expect: leak }
