# Leak: the clerk cannot read the table of fraud cases, but its foreign key still protects a customer's row. A refusal to
# delete a customer who has no invoice happens only after a case was opened.
types:
  Customer: 0..7
  Slot: 0..3
  Case: { open: bool, customer: Customer }
events:
  insert: { id: Customer }
  invoice: { id: Customer }
  settle: { id: Customer }
  delete: { id: Customer, status: [204, 404, 409] }
  openCase: { slot: Slot, id: Customer }
  closeCase: { slot: Slot }
variables: { customers: set of Customer, invoices: Customer -> nat, cases: Slot -> Case }
initially: customers == [] and all(n in invoices, n == 0) and all(c in cases, not c.open)
initial: up
transitions:
  - { from: up, to: up, event: insert, guard: not (id in customers), update: { customers: 'customers + [id]' } }
  - { from: up, to: up, event: invoice, guard: id in customers, update: { 'invoices[id]': 'invoices[id] + 1' } }
  - { from: up, to: up, event: settle, guard: 'invoices[id] > 0', update: { 'invoices[id]': 'invoices[id] - 1' } }
  - from: up
    to: up
    event: delete
    guard: >-
      status == (if not (id in customers) then 404
      else if invoices[id] > 0 or any(c in cases, c.open and c.customer == id) then 409 else 204)
    update:
      customers: if status == 204 then customers - [id] else customers
  - from: up
    to: up
    event: openCase
    guard: id in customers and not cases[slot].open
    update: { 'cases[slot]': '{ open: true, customer: id }' }
  - { from: up, to: up, event: closeCase, guard: 'cases[slot].open', update: { 'cases[slot].open': false } }
observer:
  events: [insert, invoice, settle, delete]
  params: { openCase.slot: false, openCase.id: false, closeCase.slot: false }
checks: { property: noninterference, secretEvents: openCase, expect: leak }
