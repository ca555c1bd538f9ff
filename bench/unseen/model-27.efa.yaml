# Leak: the server refuses paths under /private/ before it resolves "..". The path /public/../private/a.pdf passes that
# test, and its 404 rules out that the report is called a.pdf.
name: Path checked before it is resolved
constants: { DETOUR: '"/public/.."', BAN: 3 }
events:
  get: { path: string, resolved: string }
  respond: { status: [200, 403, 404, 429] }
variables: { report: string, target: string, refusals: 0..BAN }
initially: matches(report, "[a-z0-9-]{1,24}[.]pdf") and target == "" and refusals == 0
initial: listening
transitions:
  - { from: listening, to: banned, event: get, guard: refusals == BAN and resolved == path }
  - { from: listening, to: refusing, event: get, guard: 'refusals < BAN and startsWith(path, "/private/") and resolved == path' }
  - from: listening
    to: serving
    event: get
    guard: >-
      refusals < BAN and not startsWith(path, "/private/") and
      (if startsWith(path, DETOUR) then path == DETOUR + resolved else resolved == path)
    update: { target: resolved }
  - { from: banned, to: listening, event: respond, guard: status == 429 }
  - { from: refusing, to: listening, event: respond, guard: status == 403, update: { refusals: refusals + 1 } }
  - from: serving
    to: listening
    event: respond
    guard: status == (if target == "/public/index.html" or target == "/private/" + report then 200 else 404)
observer: { params: { get.resolved: false } }
checks: { property: noninterference, secretValue: report, expect: leak }
