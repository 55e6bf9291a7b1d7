- name: a condition skips an action, and its default
  actions:
    - {set: out.kind, default: small}
    - {set: out.kind, default: big, if: $(in.n) > 1}
    - {set: out.n, from: in.n, default: 0, if: $(1) > 5}
    - {create: out.l, foreach: in.l, if: $(in.none), actions: [{set: $item, from: $item}]}
  given: {n: 2, l: [1]}
  gives: {kind: big}
- name: a filter on a create and on a sum
  actions:
    - {create: out.l, from: in.l, foreach: in.l, where: $(n) > $(in.min), actions: [{set: n, from: n}]}
    - {set: out.sum, from: in.l.n, foreach: in.l, where: $(1) < 3, value: $(0) + $(1)}
  given: {min: 1, l: [{n: 1}, {n: 2}, {n: 3}]}
  gives: {l: [{n: 2}, {n: 3}], sum: 3}
- name: a filter needs a loop
  actions: [{set: out.a, from: in.a, where: "true"}]
  given: {}
  refused: [BAD-RULE, needs a foreach]
- name: rows are grouped by key, in the order of their first
  in: {type: array, items: {properties: {order: {type: string}, sku: {type: string}, price: {type: number}}}}
  actions:
    - create: out
      foreach: in
      groupBy: order
      actions:
        - {set: id, from: order}
        - {set: total, from: $group.price, value: sum($(1))}
        - {create: lines, foreach: $group, actions: [{set: sku, from: sku}]}
  file: in.csv
  given: "order,sku,price\nB,x,410.17\nA,y,1\nB,z,0.11\n"
  gives: [{id: B, total: 410.28, lines: [{sku: x}, {sku: z}]}, {id: A, total: 1, lines: [{sku: y}]}]
- name: groups by two keys, and within groups
  actions:
    - create: out
      foreach: in
      groupBy: "[$(a), $(b)]"
      actions: [{create: cs, foreach: $group, groupBy: c, actions: [{set: n, from: $group, value: $(1).length}]}]
  given: [{a: 1, b: 1, c: x}, {a: 1, b: 2, c: x}, {a: 1, b: 1, c: x}, {a: 1, b: 1, c: y}]
  gives: [{cs: [{n: 2}, {n: 1}]}, {cs: [{n: 1}]}]
- &join
  name: a second input is joined by key
  map: {each: in, inputs: {in: {}, stores: {}}}
  files: {stores.csv: "code,name\n7,Leeds\n007,Lyon\n9,a\n9,b\n"}
  args: [-i, stores=DIR/stores.csv]
  actions: [{set: out.name, from: stores.name, join: stores.code, by: in.store}]
  given: [{store: 7}, {store: "007"}, {store: null}, {}]
  lines: [{name: Leeds}, {name: Lyon}, {name: null}, {}]
- {<<: *join, name: a key that is not there, given: [{store: 8}], fails: [NO-MATCH, stores.code is 8 in no item]}
- {<<: *join, name: a key that is there twice, given: [{store: 9}], fails: [SEVERAL-MATCHES]}
- <<: *join
  name: a join with a default, and with a loop over all matches
  actions:
    - {set: out.name, from: stores.name, join: stores.code, by: in.other, default: none}
    - {create: out.all, foreach: stores, join: stores.code, by: in.store, actions: [{set: $item, from: name}]}
  given: [{store: 9, other: 8}]
  lines: [{name: none, all: [a, b]}]
- &nested
  name: each by path repeats the parents' fields, also those that follow the list
  each: in.orders.items
  actions: [{set: out.shop, from: in.shop}, {set: out.id, from: in.orders.id}, {set: out.sku, from: in.orders.items.sku}]
  given: {shop: S, orders: [{id: 1, items: [{sku: a}, {sku: b}]}, {id: 2, items: []}, {items: null}, {items: [{sku: c}], id: 3}], end: true}
  lines: [{shop: S, id: 1, sku: a}, {shop: S, id: 1, sku: b}, {shop: S, id: 3, sku: c}]
- <<: *nested
  name: each by path with a schema, when the outer field comes last
  in: {properties: {shop: {type: string}, orders: {type: array, items: {properties: {id: {type: integer}, items: {type: array, items: {properties: {sku: {type: string}}}}}}}}}
  out: {properties: {shop: {type: string}, id: {type: integer}, sku: {type: string}}}
  given: {orders: [{id: 1, items: [{sku: a}, {sku: b}]}, {id: 3, items: [{sku: c}]}], shop: S}
- <<: *nested
  name: each by path in JSON Lines
  file: in.jsonl
  given: |
    {"shop": "S", "orders": [{"id": 1, "items": [{"sku": "a"}, {"sku": "b"}]}]}
    {"shop": "S", "orders": [{"id": 3, "items": [{"sku": "c"}]}]}
- name: each by path in XML
  each: in.r.o.i
  actions: [{set: out.id, from: in.r.o.@id}, {set: out.note, from: in.r.o.note}, {set: out.i, from: in.r.o.i}]
  file: in.xml
  given: <r><o id="1"><note>n</note><i>a</i><i>b</i></o><o/><o id="2"><i>c</i><note>late</note></o></r><!-- end -->
  lines: [{id: "1", note: n, i: a}, {id: "1", note: n, i: b}, {id: "2", note: late, i: c}]
- name: each by a path that the schema lacks
  each: in.ordres
  in: {properties: {orders: {type: array}}}
  actions: []
  given: {}
  refused: [Did you mean "orders"]
- &rootless
  name: each by a path that leaves the root element out
  each: in.i
  actions: [{set: out.i, from: in.i}, {set: out.n, from: in.n}]
  file: in.xml
  given: <r><skipped><i>no</i></skipped><i>a</i><n>1</n><i>b</i></r>
  lines: [{i: a, n: "1"}, {i: b, n: "1"}]
- {<<: *rootless, name: each by a path that an XML file lacks, given: <r><j/></r>, fails: [looks for i, the root is r]}
- <<: *rootless
  name: a parent's field that XML calls by another name
  in: {properties: {i: {type: array}, n: {type: string, xml: {name: Note}}}}
  given: <r><i>a</i><i>b</i><Note>1</Note></r>
- name: records that lie deeper than each says
  each: in
  actions: [{set: out.id, from: in.id}]
  given: {data: [{id: 1}]}
  lines: [{}]
  warns: [no record has a field that the map reads, '["data"]']
- &lists
  name: each by a path whose items are lists
  each: in.pages.rows
  actions: [{set: out.row, from: in.pages.rows}]
  given: [{pages: [[{rows: [[1, a], []]}], null, {rows: null}, {rows: [null, [[2]]]}]}]
  lines: [{row: [1, a]}, {row: []}, {row: null}, {row: [[2]]}]
- {<<: *lists, name: each by a path whose items are lists in JSON Lines, file: in.jsonl, given: '{"pages": [[{"rows": [[1, "a"], []]}], null, {"rows": null}, {"rows": [null, [[2]]]}]}'}
- {<<: *lists, name: a parent that is no object, given: {pages: [x]}, fails: ["in.json:1", '"x" stands where']}
- {<<: *lists, name: a parent that is no object in JSON Lines, file: in.jsonl, given: {pages: [{rows: [1]}, x]}, fails: ["in.jsonl:1", '"x" stands where']}
- {<<: *nested, name: a parent's field that occurs twice, given: '{"shop": 1, "shop": 2, "orders": []}', fails: ['"shop" occurs twice']}
- &lacking
  name: each by a path that the data lacks
  each: in.r.i
  actions: [{set: out.i, from: in.r.i}]
  map: {}
  given: {r: {n: 1, I: [1]}, s: 2}
  prints: ""
  warns: ["looks for i, and finds only n, I."]
- {<<: *lacking, name: each by a path that JSON Lines lack, file: in.jsonl}
- {<<: *lacking, name: each by a path that XML lacks below its root, file: in.xml, given: <r><n/><I/></r>}
- &none {name: each by a path to an empty list, each: in.r.i, actions: [{set: out.i, from: in.r.i}], map: {}, given: {r: {n: 1, i: []}}, prints: ""}
- {<<: *none, name: each by a path to an empty list in JSON Lines, file: in.jsonl}
