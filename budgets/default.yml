# Each applies until a check has its own budget for that metric. Tolerances only, so that adopting perf-gate never starts red.
# Counts are held closely. Timings are wide, so that a harmless change is a clean pass on a noisy runner.
budgets:
  bundles:
    size: { tolerance: [5%, 1 kB] }
    initial-size: { tolerance: [5%, 1 kB] }
  pages:
    lcp: { tolerance: [25%, 300 ms] }
    tbt: { tolerance: [60%, 250 ms] }
    cls: { tolerance: 0.05 }
    inp: { tolerance: [60%, 100 ms] }
    bytes: { tolerance: [10%, 10 kB] }
    js-calls: { tolerance: [5%, 1000] }
    dom-nodes: { tolerance: [5%, 200] }
    shifting-images: { tolerance: 0 }
    service-worker-bytes: { tolerance: [10%, 10 kB] }
  load:
    errors: { tolerance: 1 pt, warn: 1% }
    answers: { tolerance: 1 pt }
    p50: { tolerance: [25%, 2 ms] }
    p95: { tolerance: [50%, 10 ms] }
    p99: { tolerance: [100%, 50 ms] }
    ttfb: { tolerance: [100%, 50 ms] }
    parallelism: { tolerance: [30%, 0.4] }
    start-time: { tolerance: [50%, 3 s] } # only warns
    cpu: { tolerance: [20%, 0.2 ms] }
    leak: { tolerance: 100 B }
    leak.files: { tolerance: 0.05 }
    bytes: { tolerance: [100%, 1 kB] }
    calls: { tolerance: [10%, 2] }
    waits: { tolerance: [10%, 2] }
    repeats: { tolerance: [10%, 1] } # a new loop of three calls or more
    rows: { tolerance: [100%, 50] }
    scans: { tolerance: 0 } # a query that is added only warns
    connections: { tolerance: 0.5 }
