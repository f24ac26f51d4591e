# The "good" thresholds of the Web Vitals and of Lighthouse's mobile scoring.
budgets:
  pages:
    score: 90
    lcp: 2.5 s
    cls: 0.1
    inp: 200 ms # where the page has `interact`
    fcp: 1.8 s
    tbt: 200 ms
    tti: 3.8 s
    speed-index: 3.4 s
    ttfb: { max: 600 ms, warn: 200 ms }
