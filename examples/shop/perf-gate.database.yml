# yaml-language-server: $schema=../../budgets/schema.json

# The shop's API on PostgreSQL, with the default budgets. Its queries are counted with no more settings.
servers:
  shop:
    start: npm start
    ready: /health
    env: { DATABASE_URL: '${DATABASE_URL}' }

load:
  orders: { path: /api/orders }
