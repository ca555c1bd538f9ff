# Opaque: each site has its own partition and its own quota, so the tracker's hits depend only on its own loads and
# evictions. A visit to any other site with any file is always possible, as a full partition has a file to evict.
constants: { QUOTA: 4 }
types:
  Site: [tracker, news, bank, clinic]
  File: 0..9
events:
  visit: { site: Site, file: File, evicted: File }
  probe: { file: File, hit: bool, evicted: File }
variables: { cached: Site -> set of File }
initially: all(s in Site, cached[s] == [])
initial: browsing
transitions:
  - from: browsing
    to: browsing
    event: visit
    guard: site != tracker and (file in cached[site] or len(cached[site]) < QUOTA)
    update:
      cached[site]: cached[site] + [file]
  - from: browsing
    to: browsing
    event: visit
    guard: site != tracker and not (file in cached[site]) and len(cached[site]) == QUOTA and evicted in cached[site]
    update:
      cached[site]: cached[site] - [evicted] + [file]
  - { from: browsing, to: browsing, event: probe, guard: 'hit and file in cached[tracker]' }
  - from: browsing
    to: browsing
    event: probe
    guard: not hit and not (file in cached[tracker]) and len(cached[tracker]) < QUOTA
    update:
      cached[tracker]: cached[tracker] + [file]
  - from: browsing
    to: browsing
    event: probe
    guard: not hit and not (file in cached[tracker]) and len(cached[tracker]) == QUOTA and evicted in cached[tracker]
    update:
      cached[tracker]: cached[tracker] - [evicted] + [file]
observer:
  events: probe
  params: { visit.site: false, visit.file: false, visit.evicted: false, probe.evicted: false }
checks: { property: noninterference, secretValue: [visit.site, visit.file] }
