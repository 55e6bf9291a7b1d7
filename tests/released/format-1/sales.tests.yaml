# Saved tests of format 1. Never edit them: every later version must read them as the first did.
mapwrightTests: 1
map: sales.map.yaml
tests:
  - name: two receipts
    input: sales.csv
    inputs: {shops: shops.json}
    database: sales.sql
    expected: north.jsonl
  - name: another site
    inputs: {row: sales.csv, shops: shops.json}
    context: {site: south}
    database: sales.sql
    expected: south.jsonl
  - name: no such day
    input: bad-date.csv
    inputs: {shops: shops.json}
    database: sales.sql
    error: {code: INVALID-DATE, record: 1, field: sale.sold, message: 31.02.2026}
