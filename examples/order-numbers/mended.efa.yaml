# Each customer has a counter of its own, so its order numbers have no gaps.
events:
  myOrder: { number: nat }
  theirOrder: { number: nat }
variables: { myLast: nat, theirLast: nat }
initially: myLast == 1000 and theirLast == 1000
initial: open
transitions:
  - { from: open, to: open, event: myOrder, guard: number == myLast + 1, update: { myLast: number } }
  - { from: open, to: open, event: theirOrder, guard: number == theirLast + 1, update: { theirLast: number } }
observer: { events: myOrder, params: { theirOrder.number: false } }
checks:
  - name: a customer never learns that others have ordered
    property: noninterference
    secretEvents: theirOrder
