- name: cells are text unless the schema types them, and an empty one is null
  each: in
  in: {properties: {id: {type: string}, n: {type: integer}, a: {type: string}, b: {type: string}, q: {type: string}}}
  actions: [{set: out, from: in}]
  file: in.csv
  given: "\uFEFFid,n,a,b,q\r\n0042,007,,\"\",\"a \"\"b\"\", c\nd\"\r\n"
  lines: [{id: "0042", n: 7, a: null, b: null, q: "a \"b\", c\nd"}]
- name: quoted empty cells as text
  each: in
  input: {emptyCells: quoted}
  actions: [{set: out, from: in}]
  file: in.csv
  given: "a,b\n,\"\"\n"
  lines: [{a: null, b: ""}]
- name: semicolons, and a header in another case
  each: in
  in: {properties: {StoreCode: {type: string}}}
  actions: [{set: out.s, from: in.StoreCode}]
  file: in.csv
  given: "store code;x\n1,5;2"
  lines: [{s: "1,5"}]
- name: a column that the map reads is missing
  each: in
  actions: [{set: out.s, from: in.price}]
  file: in.csv
  given: "a,b\n1,2\n"
  fails: ["in.csv:1", '"price"']
- name: a row with too many cells
  each: in
  actions: [{set: out, from: in}]
  file: in.csv
  given: "a,b\n1,2\n\"x\ny\",2\n1,2,3\n"
  fails: ["in.csv:5", record 3, 3 cells]
- name: a quote that never closes
  each: in
  actions: [{set: out, from: in}]
  file: in.csv
  given: "a,b\n1,\"2\n3,4\n"
  fails: ["in.csv:2", never closes]
- name: a whole CSV file is a list of rows
  actions: [{create: out.rows, foreach: in, actions: [{set: a, from: a}]}]
  file: in.csv
  given: "a\n1\n2\n"
  gives: {rows: [{a: "1"}, {a: "2"}]}
- name: CSV out has the schema's columns, and guards formulas
  each: in
  output: {content: text/csv}
  out: {properties: {a: {type: string}, b: {properties: {c: {type: string}}}}}
  actions: [{set: out.b.c, from: in.c}, {set: out.a, from: in.a}]
  given: [{a: "=1+1", c: "x,\"y\""}, {a: "-5", c: "+33 1 23"}, {a: "", c: null}]
  prints: "a,b.c\n'=1+1,\"x,\"\"y\"\"\"\n-5,+33 1 23\n\"\",\n"
  warns: [formula]
- name: formulas can be kept
  each: in
  output: {content: text/csv, formulas: keep}
  actions: [{set: out.a, from: in.a}]
  given: [{a: "=1+1"}]
  prints: "a\n=1+1\n"
- name: with no schema, CSV has a column for each action
  each: in
  output: {content: text/csv}
  actions: [{set: out.a, from: in.a}, {set: out.b, from: in.b}]
  given: [{a: 1}, {b: 2}]
  prints: "a,b\n1,\n,2\n"
- name: one record gives several rows
  each: in
  output: {content: text/csv}
  out: {properties: {id: {type: integer}, v: {type: string}}}
  actions: [{create: out, foreach: in.l, actions: [{set: id, from: "#/in.id"}, {set: v, from: $item}]}]
  given: [{id: 1, l: [a, b]}, {id: 2, l: []}]
  prints: "id,v\n1,a\n1,b\n"
- name: broken JSON is located
  actions: [{set: out, from: in}]
  given: "{\n  \"a\": 1,\n  \"b\" 2\n}"
  fails: ["in.json:3:", not valid JSON]
- name: a key twice
  actions: [{set: out, from: in}]
  given: '{"a": 1, "a": 2}'
  fails: [occurs twice]
- name: a bad line after good ones leaves no output
  each: in
  actions: [{set: out, from: in}]
  file: in.jsonl
  given: "{}\n\n{\"a\":\n"
  fails: ["in.jsonl:3", record 2]
- name: the format comes from the first bytes if nothing else says
  each: in
  actions: [{set: out, from: in}]
  file: data
  given: "a\tb\n1\t2\n"
  lines: [{a: "1", b: "2"}]
- &joined
  name: JSON Lines that were joined with their byte order marks
  each: in
  actions: [{set: out, from: in}]
  file: in.jsonl
  given: "\ufeff{\"a\": 1}\r\n\ufeff{\"a\": 2}\r\n\ufeff"
  lines: [{a: 1}, {a: 2}]
- {<<: *joined, name: one array with the name of JSON Lines, map: {}, given: [{a: 1}], lines: [[{a: 1}]], warns: [only line is an array, .json]}
- {<<: *joined, name: JSON Lines of arrays, map: {}, given: "[{\"a\": 1}]\n[]\n", lines: [[{a: 1}], []]}
- &half
  name: half of a character in delimited text
  each: in
  output: {content: text/csv}
  actions: [{set: out.a, from: in.a, value: "$(1).slice(0, 2)"}]
  given: {a: a😀}
  fails: [INVALID-OUTPUT, half of a character]
- {<<: *half, name: half of a character in plain text, output: {content: text/plain}, actions: [{set: out, from: in.a, value: "$(1).slice(0, 2)"}]}
- {<<: *half, name: two fields for one column, actions: [{set: out, from: in}], given: {a.b: 1, a: {b: 2}}, fails: [a.b, share this column]}
