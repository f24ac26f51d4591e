# yaml-language-server: $schema=../../budgets/schema.json

servers:
  shop: { start: npm start, ready: /health }

bundles:
  app:
    files: dist/**/*.js
    budgets:
      size: { max: 50 kB, tolerance: 5 kB }
      duplicates: 0

pages:
  home:
    path: /
    budgets:
      lcp: { max: 2.5 s }
      bytes: { tolerance: 10 kB }
      js-calls: { tolerance: 5% }

load:
  orders:
    script: load/browse.js
    budgets:
      p95: 500 ms
      cpu: { tolerance: 25% }
