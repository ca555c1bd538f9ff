# All customers of a shop get their order numbers from one counter. A gap in a customer's numbers shows that others have ordered.
events:
  myOrder: { number: nat }
  theirOrder: { number: nat }
variables: { last: nat }
initially: last == 1000
initial: open
transitions:
  - { from: open, to: open, event: myOrder, guard: number == last + 1, update: { last: number } }
  - { from: open, to: open, event: theirOrder, guard: number == last + 1, update: { last: number } }
observer: { events: myOrder, params: { theirOrder.number: false } }
checks:
  - name: a customer never learns that others have ordered
    property: noninterference
    secretEvents: theirOrder
    expect: leak
