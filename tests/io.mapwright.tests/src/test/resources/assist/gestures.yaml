# Each case starts from its actions (given), makes its gestures (do), and runs the map on the sample of ports.yaml.
# The gestures:  link SOURCE TARGET [: CHOICE]    source TARGET OLD NEW    target OLD NEW    delete TARGET
#                unsource TARGET INDEX    constant TARGET : TEXT    script TARGET : TEXT    remove input
# It expects an output, and perhaps the actions and their chips; or that the last gesture offers or is refused.
- case: field to field
  do: [link in.id out.number]
  actions: [{set: out.number, from: in.id}]
  chips: [""]
  output: {number: 7}
- case: actions follow the order of the output schema
  do: [link in.last out.label, link in.id out.number, link in.first out.name]
  actions: [{set: out.number, from: in.id}, {set: out.name, from: in.first}, {set: out.label, from: in.last}]
  output: {number: 7, name: Ada, label: Byron}
- case: the same link twice
  do: [link in.id out.number, link in.id out.number]
  refused: number already reads id.
- case: object to a single value
  do: [link in.address out.name]
  refused: address is an object, and name takes one value. Drag one of its fields.
- case: single value to an object
  do: [link in.first out.shipTo]
  refused: shipTo is an object. Drop on one of its fields.

- case: more texts are joined, and an absent one leaves no trace
  do: [link in.title out.name, link in.first out.name, link in.last out.name]
  chips: [join]
  output: {name: Ada Byron}
- case: decimals are summed exactly
  do: [link in.net out.total, link in.tax out.total]
  chips: [Σ sum]
  output: {total: 0.3}
- case: an absent whole number adds nothing
  do: [link in.id out.number, link in.missing out.number]
  output: {number: 7}
- case: a policy sums without the exact functions
  policy: true
  do: [link in.id out.total, link in.net out.total]
  output: {total: 7.1}
- case: booleans become alternatives
  do: [link in.gift out.flag, link in.paid out.flag]
  chips: [first present]
  output: {flag: false}
- case: a script of one's own only gains the source
  given: [{set: out.name, from: in.last, value: "$(1).toUpperCase()"}]
  do: [link in.first out.name]
  actions: [{set: out.name, from: [in.last, in.first], value: "$(1).toUpperCase()"}]
  output: {name: BYRON}
- case: a constant becomes the default of its new source
  do: ["constant out.name : nobody", link in.title out.name]
  chips: [default "nobody"]
  output: {name: nobody}
- case: a list's field as a second source
  do: [link in.first out.name, link in.items.sku out.name]
  refused: sku has many values, and name is already mapped. Delete its link first.

- case: list to list links matching children at every depth
  do: [link in.items out.lines]
  chips: [for each, "", "", for each, ""]
  output:
    lines: [{sku: A, qty: 2, parts: [{code: a1}, {code: a2}]}, {sku: B, qty: 3, parts: [{code: b1}]}]
- case: list to list with no matching child makes the loop alone
  do: [link in.items out.rows]
  actions: [{create: out.rows, from: in.items, foreach: in.items}]
- case: list to list again
  do: [link in.items out.lines, link in.items out.lines]
  refused: lines is already made from items.
- case: a second list is appended
  do: [link in.fees out.lines, link in.items out.lines, link in.fees.qty out.lines.sku, delete out.lines.parts]
  output: {lines: [{sku: F 1, qty: 1}, {sku: A, qty: 2}, {sku: B, qty: 3}]}
- case: each of two loops sets a field by itself
  do: [link in.items.sku out.rows.text, link in.fees out.rows, link in.fees.sku out.rows.text]
  output: {rows: [{text: A}, {text: B}, {text: F}]}
- case: list of values to list of values
  do: [link in.tags out.words]
  actions: [{create: out.words, from: in.tags, foreach: in.tags, actions: [{set: $item, from: $item}]}]
  output: {words: [new, rush]}
- case: values are appended to a list of values
  do: [link in.first out.words, link in.items.sku out.words, link in.last out.words]
  output: {words: [Ada, A, B, Byron]}
- case: list of values to a field of a list
  do: [link in.tags out.rows.text]
  output: {rows: [{text: new}, {text: rush}]}
- case: list of objects to list of values
  do: [link in.items out.words]
  refused: words is a list of single values. Drag one field of items.
- case: a single value to a list of objects
  do: [link in.first out.rows]
  refused: rows is a list of objects. Drop on one of its fields.

- case: a field of a list brings its loop
  do: [link in.items.sku out.rows.text, link in.id out.rows.more]
  actions:
    - create: out.rows
      from: in.items
      foreach: in.items
      actions: [{set: text, from: sku}, {set: more, from: "#/in.id"}]
  output: {rows: [{text: A, more: "7"}, {text: B, more: "7"}]}
- case: the loop may come after a single value
  do: [link in.id out.rows.more, link in.items.sku out.rows.text]
  output: {rows: [{text: A, more: "7"}, {text: B, more: "7"}]}
- case: two loops at once, and a field of the outer one
  do: [link in.items.parts.code out.lines.parts.code, link in.items.sku out.lines.parts.of]
  output: {lines: [{parts: [{code: a1, of: A}, {code: a2, of: A}]}, {parts: [{code: b1, of: B}]}]}
- case: a policy cannot read the outer loop
  policy: true
  do: [link in.items.parts.code out.lines.parts.code, link in.items.sku out.lines.parts.of]
  refused: In a gateway policy an inner loop cannot read sku from the loop around it.
- case: nested lists are flattened into one
  do: [link in.items.parts.code out.rows.text]
  output: {rows: [{text: a1}, {text: a2}, {text: b1}]}
- case: a flattened loop gains the loop around it when its items need it
  do: [link in.items.parts.code out.rows.text, link in.items.sku out.rows.more]
  output: {rows: [{text: a1, more: A}, {text: a2, more: A}, {text: b1, more: B}]}
- case: a field of another list may be gathered or get its own items
  do: [link in.items.sku out.rows.text, link in.fees.sku out.rows.more]
  offers: [First, Count, Join, Add an item for each of fees]

- case: numbers of a list to a number
  do: [link in.items.qty out.number]
  offers: [First, Sum, Count]
- case: numbers of a list to a text
  do: [link in.items.qty out.name]
  offers: [First, Sum, Count, Join]
- case: first, sum, count and join
  do:
    - "link in.items.qty out.number : Sum"
    - "link in.items.sku out.name : First"
    - "link in.items.sku out.label : Join"
    - "link in.items.price out.total : Sum"
    - "link in.items.parts.code out.anything : Count"
  chips: [Σ sum, first, join, Σ sum, count]
  output: {number: 5, name: A, label: "A, B", total: 0.3, anything: 3}
- case: gathering runs in a policy too
  policy: true
  do: ["link in.items.qty out.total : Sum", "link in.tags out.name : Join", "link in.tags out.label : First"]
  output: {name: "new, rush", label: new, total: 5}
- case: gathering an absent list fails nothing
  do: ["link in.returns.note out.name : First", "link in.returns.qty out.total : Sum", link in.id out.number]
  output: {number: 7}
- case: a list of objects to a number is counted
  do: [link in.items out.number]
  output: {number: 2}
- case: an inner list is gathered for each outer item
  do: [link in.items.sku out.rows.text, "link in.items.parts.code out.rows.more : Join"]
  output: {rows: [{text: A, more: "a1, a2"}, {text: B, more: b1}]}

- case: object to object
  do: [link in.address out.shipTo]
  offers: [Link 2 matching fields, Copy whole]
- case: names match across case and separators
  do: ["link in.address out.shipTo : Link 2 matching fields"]
  output: {shipTo: {city: Quito, postCode: "00964"}}
- case: a whole copy runs before the fields that are set in it
  do: ["constant out.shipTo.country : EC", "link in.address out.shipTo : Copy whole"]
  output: {shipTo: {City: Quito, post_code: "00964", floor: 3, country: EC}}

- case: a moved source keeps the rules and renames itself in the script
  given: [{set: out.name, from: in.first, value: "$(in.first) + '!'", maxLength: 4, truncate: true}]
  do: [source out.name in.first in.last]
  actions: [{set: out.name, from: in.last, value: "$(in.last) + '!'", maxLength: 4, truncate: true}]
  output: {name: Byro}
- case: a moved target keeps the rules
  given: [{set: out.name, from: in.title, default: none}]
  do: [target out.name out.label]
  actions: [{set: out.label, from: in.title, default: none}]
  output: {label: none}
- case: a target moved into a loop reads from the root
  given: [{set: out.name, from: in.first, value: "$(in.first).toLowerCase()"}]
  do: [link in.items.sku out.rows.text, target out.name out.rows.more]
  output: {rows: [{text: A, more: ada}, {text: B, more: ada}]}
- case: a target moved to another list brings a loop
  do: [link in.items.sku out.lines.sku, link in.items.qty out.lines.qty, target out.lines.sku out.rows.text]
  output: {lines: [{qty: 2}, {qty: 3}], rows: [{text: A}, {text: B}]}
- case: a target cannot leave the loop of its source
  do: [link in.items.sku out.rows.text, target out.rows.text out.name]
  refused: sku has many values here, and name takes one. Draw a new link to choose first, sum, count or join.
- case: a target cannot move onto a mapped field
  do: [link in.first out.name, link in.last out.label, target out.name out.label]
  refused: label is already mapped. Delete its link first.
- case: the fields of a loop follow it to another source
  do: [link in.items.sku out.rows.text, source out.rows in.items in.fees]
  output: {rows: [{text: F}]}
- case: a sum moves with its loop
  do: ["link in.items.qty out.number : Sum", source out.number in.items.qty in.fees.qty, target out.number out.total]
  output: {total: 1}
- case: a sum needs a list
  do: ["link in.items.qty out.number : Sum", source out.number in.items.qty in.id]
  refused: This link works on a list, and id is a single value.

- case: deleting a loop deletes its links
  do: [link in.items out.lines, link in.id out.number, delete out.lines]
  actions: [{set: out.number, from: in.id}]
- case: a single item goes with its last link
  do: [link in.id out.number, link in.id out.rows.text, delete out.rows.text]
  actions: [{set: out.number, from: in.id}]
- case: a join of one source is a plain copy again
  do: [link in.first out.name, link in.last out.name, unsource out.name 0]
  actions: [{set: out.name, from: in.last}]
- case: removing a source renumbers the script
  given: [{set: out.name, from: [in.first, in.last], value: "$(2) + '!'"}]
  do: [unsource out.name 0]
  output: {name: Byron!}
- case: a source that the script reads stays
  given: [{set: out.name, from: [in.first, in.last], value: "$(in.first) + $(2)"}]
  do: [unsource out.name 0]
  refused: The script reads first. Take it out of the script first.
- case: removing a source renumbers the test too
  given: [{set: out.name, from: [in.first, in.last, in.gift, in.paid], value: $(2), if: "!$(3)"}]
  do: [unsource out.name 0]
  output: {name: Byron}
- case: a source that the test reads stays
  given: [{set: out.name, from: [in.first, in.last], if: "$(1) == 'Ada'"}]
  do: [unsource out.name 0]
  refused: The script reads first. Take it out of the script first.
- case: a moved source renames itself in the test too
  given: [{set: out.name, from: in.title, if: isPresent($(in.title))}]
  do: [source out.name in.title in.last]
  output: {name: Byron}
- case: what looks like a reference in a string is not renumbered, and reads no source
  given: [{set: out.name, from: [in.first, in.last], value: "$(2) + ' $(1) $(2)'"}]
  do: [unsource out.name 0]
  output: {name: Byron $(1) $(2)}
- case: what looks like a reference in a string is not renamed
  given: [{set: out.name, from: in.first, value: "'$(in.first) ' + $(in.first)"}]
  do: [source out.name in.first in.last]
  output: {name: $(in.first) Byron}
- case: an input takes its links along, and constants stay
  do: [link in.items out.lines, link in.id out.number, "constant out.name : x", remove input]
  actions: [{set: out.name, default: x}]

- case: constants take the type of their field
  do: ["constant out.number : 12", "constant out.name : 007", "constant out.flag : true", "constant out.total : 1.50"]
  chips: [= 12, = "007", = 1.50, = true]
  output: {number: 12, name: "007", total: 1.50, flag: true}
- case: a constant of the wrong type
  do: ["constant out.number : twelve"]
  refused: number takes a whole number, and twelve is not that.
- case: a constant in a loop is written for each item
  do: [link in.items.sku out.rows.text, "constant out.rows.more : x"]
  output: {rows: [{text: A, more: x}, {text: B, more: x}]}
- case: a script needs no source
  do: ["script out.name : 'a' + 'b'"]
  output: {name: ab}

- case: chips of written scripts and rules
  given:
    - {set: out.name, from: [in.last, in.first], value: "$(1).toUpperCase() + ', ' + $(2)"}
    - {set: out.total, from: [in.net, in.id], value: "$(in.net) * $(2) / 100"}
    - {set: out.number, from: in.items.qty, foreach: in.items, value: "$(0) + $(in.items.qty)"}
    - {set: out.label, from: in.first, dateFormat: dd.MM.yyyy, required: true}
    - {set: out.flag, from: in.id, value: "$(1) > 3 ? true : false"}
    - {set: out.anything, from: in.first, lookup: {table: store, match: code}, maxLength: 4, truncate: true}
  do: []
  chips:
    - ƒ upper, join
    - net × id ÷ 100
    - Σ sum
    - date dd.MM.yyyy · required
    - ƒ if
    - cut to 4 · look up store

- case: a value into a list of elements with attributes
  outputs: &notes
    out:
      schema:
        properties:
          Note: {type: array, items: &note {type: string, properties: {lang: {type: string, xml: {attribute: true}}}}}
          Title: *note
  do: [link in.first out.Note, link in.last out.Note]
  output: {Note: [Ada, Byron]}
- case: a list into a list of elements with attributes
  outputs: *notes
  do: [link in.tags out.Note]
  output: {Note: [new, rush]}
- case: an attribute may be linked before the text of its element
  outputs: *notes
  do: [link in.last out.Note.@lang, link in.first out.Note, link in.last out.Title.@lang, link in.first out.Title]
  output: {Note: [{$: Ada, "@lang": Byron}], Title: {$: Ada, "@lang": Byron}}
