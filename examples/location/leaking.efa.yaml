# A phone reports a position within 2 blocks of the true one. The clinic is at (10, 10) and a cafe at (11, 10),
# so some reports can only come from the clinic.
events:
  walk: {}
  report: { east: int, north: int }
initial: street
transitions:
  - { from: street, to: clinic, event: walk }
  - { from: street, to: cafe, event: walk }
  - { from: clinic, to: clinic, event: report, guard: abs(east - 10) + abs(north - 10) <= 2 }
  - { from: cafe, to: cafe, event: report, guard: abs(east - 11) + abs(north - 10) <= 2 }
observer: { events: report }
checks:
  - name: the service never learns of a visit to the clinic
    property: infinite-step
    secret: clinic
    nonSecret: cafe
    expect: leak
