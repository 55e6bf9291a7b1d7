- &json
  name: values within the facets of a JSON Schema pass
  out:
    properties:
      code: {type: string, pattern: "^[A-Z]{3}$"}
      part: {type: string, pattern: "[0-9]", minLength: 2}
      qty: {type: integer, minimum: 1, exclusiveMaximum: 10}
      old: {type: number, minimum: 0, exclusiveMinimum: true}
      both: {allOf: [{type: number, maximum: 5}, {maximum: 7}]}
      either: {anyOf: [{type: string, pattern: ^a}, {type: string, pattern: ^b}]}
  actions: [{set: out, from: in}]
  given: {code: EUR, part: a1b, qty: 1, old: 0.01, both: 5, either: b}
  gives: {code: EUR, part: a1b, qty: 1, old: 0.01, both: 5, either: b}
- {<<: *json, name: a pattern, given: {code: eur}, fails: [out.code, '"eur" does not match the pattern ^[A-Z]{3}$']}
- {<<: *json, name: a pattern does not end before a line break, given: {code: "EUR\n"}, fails: [out.code]}
- {<<: *json, name: a least length, given: {part: "1"}, fails: [out.part, '"1" has 1 character, and the least is 2']}
- {<<: *json, name: a minimum, given: {qty: 0}, fails: [out.qty, 0 is out of range, at least 1]}
- {<<: *json, name: an exclusive maximum, given: {qty: 10}, fails: [out.qty, below 10]}
- {<<: *json, name: an exclusive minimum of draft 4, given: {old: 0}, fails: [out.old, above 0]}
- {<<: *json, name: the narrower of two limits, given: {both: 6}, fails: [out.both, at most 5]}
- {name: an input's facets are its sender's business, in: {properties: {a: {type: integer, minimum: 1}}}, actions: [{set: out, from: in}], given: {a: 0}, gives: {a: 0}}
- {name: a policy checks no facet, policy: true, out: {properties: {a: {type: integer, minimum: 1}}}, actions: [{set: out.a, from: in.a}], given: {a: 0}, gives: {a: 0}}
- name: a long text against a pattern with a repeated group
  out: {properties: {a: {type: string, pattern: "^(a|b )+$"}}}
  actions: [{set: out.a, value: "'ab '.repeat(30000)"}]
  given: {}
  shows: [ab ab]
- name: a pattern that backtracks without end
  out: {properties: {a: {type: string, pattern: "^(.*a){20}$"}}}
  actions: [{set: out.a, value: "'a'.repeat(60) + '!'"}]
  given: {}
  fails: [out.a, takes too long]
- &xsd
  name: values within the facets of an XSD pass
  out: {$ref: a.xsd}
  output: {content: application/xml}
  files:
    a.xsd: |
      <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
        <element name="code" minOccurs="0"><simpleType><restriction base="string"><length value="3"/><pattern value="[A-Z]+|\d+"/></restriction></simpleType></element>
        <element name="count" type="unsignedByte" minOccurs="0"/>
        <element name="day" minOccurs="0"><simpleType><restriction base="date"><minExclusive value="1999-12-31"/></restriction></simpleType></element>
        <element name="ratio" type="double" minOccurs="0" maxOccurs="3"/>
        <choice><element name="mail" type="string"/><sequence><element name="street" type="string"/><element name="city" type="string"/></sequence></choice>
      </sequence></complexType></element></schema>
  actions: [{set: out.r, from: in}]
  given: {code: EUR, count: 255, day: 2000-01-01, ratio: [INF, -INF, NaN], mail: m, street: null}
  xml: <r><code>EUR</code><count>255</count><day>2000-01-01</day><ratio>INF</ratio><ratio>-INF</ratio><ratio>NaN</ratio><mail>m</mail></r>
- {<<: *xsd, name: an XSD pattern matches the whole text, given: {code: A12, mail: m}, fails: [out.r.code, '"A12" does not match']}
- {<<: *xsd, name: an XSD length, given: {code: EU, mail: m}, fails: [out.r.code, the least is 3]}
- {<<: *xsd, name: the range of a built-in type, given: {count: -1, mail: m}, fails: [out.r.count, at least 0]}
- {<<: *xsd, name: a range of dates, given: {day: 1999-12-31, mail: m}, fails: [out.r.day, above 1999-12-31]}
- {<<: *xsd, name: too many occurrences, given: {ratio: [1, 2, 3, 4], mail: m}, fails: [out.r.ratio, "makes 4, and 3 is the most"]}
- {<<: *xsd, name: two members of a choice, given: {mail: m, street: s, city: c}, fails: [out.r.city, mail is "m" and street is "s", a choice between them]}
- {<<: *xsd, name: no member of a choice, given: {code: EUR}, fails: ["one of mail, street, city is required"]}
- {<<: *xsd, name: half a branch of a choice, given: {street: s}, fails: [out.r.city, required here]}
- <<: *xsd
  name: a double that is no number is read as text
  in: {$ref: a.xsd}
  out: {}
  output: {}
  actions: [{set: out.ratio, from: in.r.ratio}]
  file: in.xml
  given: <r><ratio>-INF</ratio><ratio>1.5E3</ratio><mail/></r>
  gives: {ratio: [-INF, 1.5E3]}
- {name: JSON has no infinity, out: {properties: {a: {type: number, format: double}}}, actions: [{set: out.a, from: in.a}], given: {a: INF}, fails: ['"INF" is not a number']}
- &parts
  name: the parts of an allOf each limit a field
  out:
    definitions: {code: {type: string, maxLength: 3}}
    allOf:
      - properties:
          code: {$ref: "#/definitions/code"}
          qty: {type: integer}
          short: {allOf: [{type: string, maxLength: 2}, {maxLength: 9}]}
          kind: {allOf: [{enum: [a, b]}, {enum: [b, c]}]}
          other: {type: string, maxLength: 1}
      - properties: {code: {type: string, pattern: ^A}, qty: {maximum: 5}, other: {type: integer}}
  actions: [{set: out, from: in}]
  given: {code: ABC, qty: "5", short: ab, kind: b, other: "12"}
  gives: {code: ABC, qty: 5, short: ab, kind: b, other: 12}
- {<<: *parts, name: a later part keeps the limit of an earlier one, given: {code: ABCD}, fails: [out.code, at most 3]}
- {<<: *parts, name: a later part adds a pattern, given: {code: BC}, fails: [out.code, pattern]}
- {<<: *parts, name: a later part needs no type to add a limit, given: {qty: 6}, fails: [out.qty, at most 5]}
- {<<: *parts, name: the shorter of two lengths, given: {short: abc}, fails: [out.short, at most 2]}
- {<<: *parts, name: what two lists of values share, given: {kind: c}, fails: [out.kind, 'not one of ["b"]']}
