# Two tenants draw on one quota of API calls. Each reply says how many calls are left, so one tenant can count the other's.
constants: { QUOTA: 100 }
events:
  theirs: { calls: 1..20 }
  mine: { left: nat }
  reset: {}
variables: { used: 0..QUOTA }
initially: used == 0
initial: open
transitions:
  - { from: open, to: open, event: theirs, update: { used: 'min(used + calls, QUOTA)' } }
  - { from: open, to: open, event: mine, guard: left == QUOTA - used - 1, update: { used: used + 1 } }
  - { from: open, to: open, event: reset, update: { used: 0 } }
observer: { events: [mine, reset], params: { theirs.calls: false } }
checks:
  - name: a tenant never learns how many calls the other makes
    property: noninterference
    secretValue: theirs.calls
    expect: leak
