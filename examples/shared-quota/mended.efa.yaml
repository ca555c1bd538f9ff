# Each tenant has a quota of its own, so a reply tells only of the tenant's own calls.
constants: { QUOTA: 50 }
events:
  theirs: { calls: 1..20 }
  mine: { left: nat }
  reset: {}
variables: { usedByThem: 0..QUOTA, usedByMe: 0..QUOTA }
initially: usedByThem == 0 and usedByMe == 0
initial: open
transitions:
  - { from: open, to: open, event: theirs, update: { usedByThem: 'min(usedByThem + calls, QUOTA)' } }
  - { from: open, to: open, event: mine, guard: left == QUOTA - usedByMe - 1, update: { usedByMe: usedByMe + 1 } }
  - { from: open, to: open, event: reset, update: { usedByThem: 0, usedByMe: 0 } }
observer: { events: [mine, reset], params: { theirs.calls: false } }
checks:
  - name: a tenant never learns how many calls the other makes
    property: noninterference
    secretValue: theirs.calls
