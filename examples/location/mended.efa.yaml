# A phone reports the corner of the 4 by 4 cell it is in. The clinic at (10, 10) and a cafe at (11, 10) share a cell.
events:
  walk: {}
  report: { east: int, north: int }
initial: street
transitions:
  - { from: street, to: clinic, event: walk }
  - { from: street, to: cafe, event: walk }
  - { from: clinic, to: clinic, event: report, guard: east == 10 / 4 * 4 and north == 10 / 4 * 4 }
  - { from: cafe, to: cafe, event: report, guard: east == 11 / 4 * 4 and north == 10 / 4 * 4 }
observer: { events: report }
checks:
  - name: the service never learns of a visit to the clinic
    property: infinite-step
    secret: clinic
    nonSecret: cafe
