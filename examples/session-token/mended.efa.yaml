# Tokens rise by a random amount, so a gap says nothing about who else logged in.
events:
  login: { token: nat }
  request: { token: nat }
  logout: {}
  adminLogin: {}
variables: { issued: nat, session: nat, adminCame: bool }
initially: issued == 0 and not adminCame
initial: out
transitions:
  - { from: out, to: in, event: login, guard: token > issued, update: { issued: token, session: token } }
  - { from: in, to: in, event: request, guard: token == session }
  - { from: in, to: out, event: logout }
  - { from: out, to: out, event: adminLogin, update: { issued: issued + 1, adminCame: true } }
observer: { events: [login, request, logout] }
checks:
  - name: a visitor never learns that the administrator came
    property: current-state
    secretWhen: adminCame
