# Opaque: a dry run writes rows in place and keeps the old value for undoing. Readers get the old value of a dirty row,
# and a committed write to a dirty row replaces that old value. So a read always gives the last committed value.
types:
  Key: 0..5
  Row: { value: int, before: int, dirty: bool }
events:
  put: { key: Key, value: int }
  get: { key: Key, value: int }
  trial: { key: Key, value: int }
  undo: { key: Key }
variables: { rows: Key -> Row }
initially: all(r in rows, r.value == 0 and r.before == 0 and not r.dirty)
initial: up
transitions:
  - { from: up, to: up, event: put, guard: 'not rows[key].dirty', update: { 'rows[key].value': value } }
  - { from: up, to: up, event: put, guard: 'rows[key].dirty', update: { 'rows[key].before': value } }
  - from: up
    to: up
    event: get
    guard: value == (if rows[key].dirty then rows[key].before else rows[key].value)
  - from: up
    to: up
    event: trial
    update:
      rows[key].before: if rows[key].dirty then rows[key].before else rows[key].value
      rows[key].value: value
      rows[key].dirty: true
  - from: up
    to: up
    event: undo
    guard: rows[key].dirty
    update:
      rows[key].value: rows[key].before
      rows[key].dirty: false
observer: { events: [put, get], params: { trial.key: false, trial.value: false, undo.key: false } }
checks: { property: noninterference, secretValue: [trial.key, trial.value] }
