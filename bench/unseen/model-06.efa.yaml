# Leak: each of the target's devices acknowledges a message when it is awake, and the desktop wakes only while its owner
# is at the office. After one journey, a receipt from the desktop rules out that the journey went to the clinic.
name: Receipts from each device
types:
  Place: [home, office, clinic, train]
  Device: [phone, tablet, laptop, desktop]
events:
  travel: { place: Place }
  wake: { device: Device }
  sleep: { device: Device }
  ping: {}
  receipt: { device: Device, messages: 1..20 }
variables: { here: Place, awake: set of Device, pending: Device -> 0..20 }
initially: here == home and awake == [phone] and all(n in pending, n == 0)
initial: up
transitions:
  - { from: up, to: up, event: travel, update: { here: place, awake: 'awake & [phone]' } }
  - from: up
    to: up
    event: wake
    guard: >-
      device == phone or (device == tablet and here == home) or (device == laptop and here != clinic) or
      (device == desktop and here == office)
    update: { awake: 'awake + [device]' }
  - { from: up, to: up, event: sleep, guard: device in awake, update: { awake: 'awake - [device]' } }
  - from: up
    to: up
    event: ping
    update:
      pending[phone]: min(20, pending[phone] + 1)
      pending[tablet]: min(20, pending[tablet] + 1)
      pending[laptop]: min(20, pending[laptop] + 1)
      pending[desktop]: min(20, pending[desktop] + 1)
  - { from: up, to: up, event: receipt, guard: 'device in awake and messages == pending[device]', update: { 'pending[device]': 0 } }
observer: { events: [ping, receipt], params: { travel.place: false, wake.device: false, sleep.device: false } }
checks: { property: noninterference, secretValue: travel.place, expect: leak }
