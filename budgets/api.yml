budgets:
  load:
    p95: 500 ms
    p99: 1 s
    errors: 1%
    query-time: 100 ms # where the server has `postgres`
    cache-hits: 80% # where responses state a cache status
    loop-delay: 50 ms # for Node servers
