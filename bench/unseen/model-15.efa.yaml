# Opaque: a cell goes out whenever the window allows, with queued data if there is any and with padding otherwise. Numbers
# and acknowledgements count both kinds, so an idle link and a talking one can each show whatever the other does.
name: Padded link
constants: { CELL: 498, WINDOW: 32, BUFFER: 65536 }
events:
  write: { bytes: 1..4096 }
  cell: { number: nat, payload: 0..CELL }
  ack: { upTo: nat }
  stall: {}
variables: { backlog: 0..BUFFER, sent: nat, acked: nat }
initially: backlog == 0 and sent == 0 and acked == 0
components:
  user:
    initial: [talking, idle]
    transitions:
      - { from: talking, to: talking, event: write, guard: backlog + bytes <= BUFFER, update: { backlog: backlog + bytes } }
  link:
    initial: up
    transitions:
      - from: up
        to: up
        event: cell
        guard: sent - acked < WINDOW and number == sent and backlog > 0 and payload == min(backlog, CELL)
        update: { sent: sent + 1, backlog: backlog - payload }
      - from: up
        to: up
        event: cell
        guard: sent - acked < WINDOW and number == sent and backlog == 0 and payload == 0
        update: { sent: sent + 1 }
      - { from: up, to: up, event: stall, guard: sent - acked == WINDOW }
      - { from: up, to: up, event: ack, guard: acked < upTo <= sent, update: { acked: upTo } }
observer: { events: [cell, ack, stall], params: { write.bytes: false, cell.payload: false } }
checks: { property: initial-state, secret: user.talking, nonSecret: user.idle, bothWays: true }
