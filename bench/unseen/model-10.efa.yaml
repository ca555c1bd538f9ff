# Leak: the status light turns amber when the load average passes 5. Ordinary work is at most 4, and so cannot lift the
# average past 5. Ten minutes of training at 8 do, and the minute in which the light changes was one of training.
name: Load average and a status light
constants: { KEEP: 0.9, AMBER: 5 }
events: { minute: { busy: real, amber: bool } }
variables: { load: real }
initially: load == 0
initial: serving
transitions:
  - from: [serving, training]
    to: serving
    event: minute
    guard: 0 <= busy <= 4 and amber == (KEEP * load + (1 - KEEP) * busy > AMBER)
    update: { load: KEEP * load + (1 - KEEP) * busy }
  - from: [serving, training]
    to: training
    event: minute
    guard: 3 <= busy <= 8 and amber == (KEEP * load + (1 - KEEP) * busy > AMBER)
    update: { load: KEEP * load + (1 - KEEP) * busy }
observer: { params: { minute.busy: false } }
checks: { property: k-step, k: 2, secret: training, nonSecret: serving, expect: leak }
