# A map of format 1. Never edit it: every later version must read it as the first did.
mapwright: 1
title: Sales by receipt
description: Groups the lines of a till's export, and upserts each receipt with its lines.
x-owner: accounts
each: row
groupBy: row.Receipt
properties: {site: north}
inputs:
  row:
    content: text/csv
    sample: sales.csv
    delimiter: ;
    encoding: UTF-8
    headerRow: 2
    footerRows: 1
    trim: true
    schema: {$ref: sales.schema.json}
  shops:
    sample: shops.json
    schema:
      type: array
      items: {type: object, properties: {code: {type: string}, name: {type: string}}}
outputs:
  sale:
    table: {name: sale, mode: upsert, strategy: select-first, key: [receipt]}
actions:
  - {set: sale.receipt, from: row.Receipt, required: true}
  - {set: sale.position, index: 1}
  - {set: sale.site, runtime: site}
  - {set: sale.origin, constant: till}
  - {set: sale.sold, from: row.Sold, dateFormat: "dd.MM.yyyy HH:mm", inputTimezone: Europe/Berlin, timezone: UTC}
  - {set: sale.shop, from: shops.name, join: shops.code, by: row.Shop, maxLength: 8, truncate: true}
  - {set: sale.tender_id, from: row.Tender, default: CASH, lookup: {table: tender, match: code}}
  - {set: sale.status, from: row.Status, emptyAsAbsent: true, default: open, values: [open, paid]}
  - set: sale.total
    from: $group.Price
    value: round(sum($(1)), 2)
  - set: sale.note
    if: $(row.Status) == 'paid'
    from: row.Receipt
    value: "'Receipt ' + $(1)"
  - create: sale.line
    foreach: $group
    where: $(Sku) != 'BAG'
    actions:
      - {set: sku, from: Sku}
      - {set: price, from: Price}
options: {strictRequired: true}
