# Opaque: a page reads the battery every five minutes. With 0 to 5 minutes of gaming and the rest browsing, the drop lies
# in [1, 3], [2.3, 4.9], [3.6, 6.8], [4.9, 8.7], [6.2, 10.6] or [7.5, 12.5]. These leave no gap, and a call's rate lies
# between those two rates, so every drop with a call in it also comes about without one.
name: Battery readings
events:
  browse: { drain: real }
  play: { drain: real }
  call: { drain: real }
  reading: { percent: real }
  recharge: {}
variables: { level: real, minute: 0..5, called: bool }
initially: level == 100 and minute == 0 and not called
initial: on
transitions:
  - from: on
    to: on
    event: browse
    guard: minute < 5 and 0.2 <= drain <= 0.6 and drain <= level
    update: { level: level - drain, minute: minute + 1 }
  - from: on
    to: on
    event: play
    guard: minute < 5 and 1.5 <= drain <= 2.5 and drain <= level
    update: { level: level - drain, minute: minute + 1 }
  - from: on
    to: on
    event: call
    guard: minute < 5 and 0.9 <= drain <= 1.3 and drain <= level
    update: { level: level - drain, minute: minute + 1, called: true }
  - { from: on, to: on, event: reading, guard: minute == 5 and percent == level, update: { minute: 0 } }
  - { from: on, to: on, event: recharge, guard: minute == 0, update: { level: 100 } }
observer: { events: [reading, recharge], params: { browse.drain: false, play.drain: false, call.drain: false } }
checks: { property: strong-infinite-step, secretWhen: called }
