# Leak: the pump's log is meant to tell only the 20 kg band of the weight, but its rate is the dose times the weight. At
# 80 kg the lowest dose runs at 60 tenths of a millilitre an hour. At 99 kg, in the same band, no dose runs below 74.
name: Infusion pump log
constants: { MICROGRAMS_PER_ML: 1600 }
events:
  start: { band: 2..7 }
  rate: { tenths: nat }
  up: {}
  down: {}
  stop: {}
variables: { kg: 40..159, dose: 2..20 }
initially: dose <= 10
initial: primed
transitions:
  - { from: primed, to: adjusting, event: start, guard: band == kg / 20 }
  - { from: adjusting, to: running, event: rate, guard: tenths == dose * kg * 600 / MICROGRAMS_PER_ML }
  - { from: running, to: adjusting, event: up, guard: dose < 20, update: { dose: dose + 1 } }
  - { from: running, to: adjusting, event: down, guard: dose > 2, update: { dose: dose - 1 } }
  - { from: running, to: stopped, event: stop }
checks: { property: noninterference, secretValue: kg, mayLearn: kg / 20, expect: leak }
