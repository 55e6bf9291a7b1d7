# Examples that we made up. "record" makes the nth record, "input" makes the source of "all" of them, and "wanted" makes the
# output, of "all" or, as "each", of one record "r". All are plain JavaScript. The map is inferred from "count" records (20)
# and must then be right on 300 others. "open" names the targets that must be listed instead, and get no action.

- name: orders to invoices
  formats: jsonl jsonl
  heldOut: 10000
  record: |
    ({id: n, placed: '2026-' + iso().slice(5), channel: pick('web', 'store', 'phone'),
      customer: {first: given(), last: family(), address: {city: city(), zip: pad(int(0, 99999), 5), country: n % 5 ? pick('FR', 'PT', 'PL', 'JP') : undefined}},
      items: some(1, 6, () => ({sku: 'SKU-' + pad(int(0, 9999), 4), qty: int(1, 9), cents: int(99, 49999)})),
      note: n % 3 ? null : 'leave at the door'})
  each: |
    ({number: r.id, date: r.placed, buyer: r.customer.last.toUpperCase() + ', ' + r.customer.first,
      shipTo: {city: r.customer.address.city, postcode: r.customer.address.zip, country: r.customer.address.country || 'GB'},
      lines: r.items.map(i => ({product: i.sku, quantity: i.qty, amount: i.qty * i.cents})), units: total(r.items, i => i.qty)})

- name: flat rows to nested records, with a split name and a date format
  formats: csv jsonl
  record: |
    ({No: pad(int(1, 9999), 6), Name: given() + ' ' + family(), Born: iso().split('-').reverse().join('.'), Town: city(), Active: pick('Y', 'N')})
  each: |
    ({id: Number(r.No), name: {given: r.Name.split(' ')[0], family: r.Name.split(' ')[1]}, birthDate: r.Born.split('.').reverse().join('-'),
      address: {city: r.Town.toUpperCase()}, active: r.Active === 'Y', schema: 'person/2'})

- name: rows grouped into orders with totals
  formats: csv json
  count: 30
  record: |
    ({order: 'A' + (100 + Math.floor(n / 3.4)), customer: ['Silva', 'Novak', 'Weiss', 'Li'][Math.floor(n / 3.4) % 4], part: word(), qty: int(1, 20), price: fixed(int(50, 9000))})
  wanted: |
    groups(all, r => r.order).map(g => ({ref: g[0].order, buyer: g[0].customer, lineCount: g.length,
      lines: g.map((r, at) => ({no: at + 1, item: r.part, count: r.qty})), total: total(g, r => r.qty * cents(r.price)) / 100}))

- name: nested orders to flat rows
  formats: jsonl csv
  count: 8
  record: |
    ({id: 7000 + n, day: iso(), buyer: {name: family()}, lines: some(0, 4, () => ({sku: letters(3) + '-' + int(100, 999), qty: int(1, 30), price: money(1, 90)}))})
  wanted: |
    all.flatMap(r => r.lines.map(l => ({Order: r.id, Date: r.day.slice(5, 7) + '/' + r.day.slice(8) + '/' + r.day.slice(0, 4), Buyer: r.buyer.name,
      Family: l.sku.slice(0, 3), Amount: fixed(l.qty * cents(l.price))})))

- name: records filtered by a status
  formats: jsonl jsonl
  record: "({ticket: 'T-' + int(1000, 99999), state: pick('open', 'open', 'held', 'closed'), owner: given(), hours: int(1, 80)})"
  wanted: "all.filter(r => r.state !== 'closed').map(r => ({key: r.ticket, who: r.owner.toLowerCase(), minutes: r.hours * 60}))"

- name: items filtered by a number, and counted and summed after that
  formats: json json
  record: "({bin: letters(4), stock: some(1, 5, () => ({part: word() + int(1, 99), onHand: maybe(70, int(1, 50), 0), value: int(100, 9000)}))})"
  each: |
    ({location: r.bin, available: r.stock.filter(s => s.onHand > 0).map(s => ({name: s.part, count: s.onHand})),
      kinds: r.stock.filter(s => s.onHand > 0).length, worth: total(r.stock, s => s.onHand * s.value)})

- name: value tables
  formats: csv jsonl
  count: 24
  record: "({id: int(1, 1e6), sex: pick('1', '2'), land: pick('DE', 'FR', 'JP', 'BR'), level: pick('b', 's', 'g')})"
  each: |
    ({id: r.id, gender: {1: 'male', 2: 'female'}[r.sex], country: {DE: 'Germany', FR: 'France', JP: 'Japan', BR: 'Brazil'}[r.land], discount: {b: 0, s: 5, g: 12}[r.level]})

- name: optional fields, nulls and defaults
  formats: jsonl jsonl
  record: |
    ({user: given().toLowerCase() + int(1, 999), nick: maybe(50, word()), phone: maybe(60, '+33 ' + int(100, 999) + ' ' + int(1000, 9999), null),
      lang: maybe(60, pick('fr', 'de', 'pt')), title: maybe(50, pick('Dr', 'Prof', 'Ing')), first: given(), middle: maybe(40, given()), last: family(), score: maybe(70, int(1, 500), null)})
  each: |
    ({login: r.user, shown: r.nick || r.user, tel: r.phone ? r.phone.replace(/ /g, '') : undefined, locale: r.lang || 'en', alias: r.nick && '@' + r.nick,
      fullName: [r.title, r.first, r.middle, r.last].filter(Boolean).join(' '), points: r.score === null ? 0 : r.score, hasPhone: r.phone !== null})

- name: substrings and padding
  formats: jsonl csv
  record: |
    ({seq: int(1, 4000), iban: pick('DE', 'FR', 'NL') + int(10, 99) + int(1e7, 1e8 - 1) + int(1e9, 2e9), mail: given().toLowerCase() + '.' + word() + '@' + pick('example.org', 'example.net', 'mail.example'),
      first: given(), last: family(), day: iso()})
  each: |
    ({Ref: 'INV-' + r.day.slice(0, 4) + '-' + pad(r.seq, 6), Land: r.iban.slice(0, 2), Bank: r.iban.slice(4, 12), Masked: '****' + r.iban.slice(-4),
      Domain: r.mail.split('@')[1], Initials: r.first[0] + '.' + r.last[0] + '.', Login: (r.first[0] + r.last).toLowerCase()})

- name: a name with a comma, and an address in one line
  formats: csv xml
  record: "({who: family().toUpperCase() + ', ' + given(), where: int(1, 200) + ' ' + pick('Mill Lane', 'High Street', 'Quay') + ', ' + pad(int(1, 99999), 5) + ' ' + pick('Lyon', 'Porto', 'Leeds')})"
  wanted: |
    ({people: {person: all.map(r => ({'@sort': r.who.split(', ')[0].toLowerCase(), first: r.who.split(', ')[1], street: r.where.split(', ')[0],
      zip: r.where.split(', ')[1].slice(0, 5), city: r.where.split(', ')[1].slice(6)}))}})

- name: dates, times and spans
  formats: jsonl jsonl
  record: |
    (day => ({start: day, end: later(day, int(1, 40)), logged: iso() + 'T' + pad(int(0, 23), 2) + ':' + pad(int(0, 59), 2) + ':' + pad(int(0, 59), 2) + 'Z', epoch: int(16e8, 18e8), packed: iso().replace(/-/g, '')}))(iso())
  each: |
    ({from: Number(r.start.slice(8)) + ' ' + 'JanFebMarAprMayJunJulAugSepOctNovDec'.substr(3 * r.start.slice(5, 7) - 3, 3) + ' ' + r.start.slice(0, 4),
      nights: (Date.parse(r.end) - Date.parse(r.start)) / 864e5, due: later(r.end, 30), year: Number(r.start.slice(0, 4)), period: r.end.slice(0, 7),
      quarter: 'Q' + Math.ceil(r.start.slice(5, 7) / 3), day: r.logged.slice(0, 10), clock: r.logged.slice(11, 16),
      seen: new Date(r.epoch * 1000).toISOString().replace('.000', ''), shipped: r.packed.slice(6) + '/' + r.packed.slice(4, 6) + '/' + r.packed.slice(0, 4)})

- name: rounding, tax and a total of rounded lines
  formats: jsonl jsonl
  record: "({no: n, shipping: money(0, 20), lines: some(1, 4, () => ({qty: int(1, 12), price: money(1, 200), off: pick(0, 5, 10, 15)}))})"
  each: |
    (amounts => (net => ({no: r.no, lines: amounts.map(a => ({amount: a / 100})), net: net / 100, tax: ratio(net * 19, 100) / 100,
      gross: (net + ratio(net * 19, 100) + cents(r.shipping)) / 100}))(total(amounts, a => a)))(r.lines.map(l => ratio(l.qty * cents(l.price) * (100 - l.off), 100)))

- name: units and formatted numbers
  formats: csv jsonl
  record: |
    (c => ({celsius: int(-200, 400) / 10, grams: int(1, 90000), minor: int(1, 999999), price: fixed(c).replace('.', ',').replace(/(\d)(\d{3},)/, '$1.$2'), size: int(1, 300) + ' cm'}))(int(1, 900000))
  each: |
    ({fahrenheit: (Math.round(r.celsius * 10) * 18 + 3200) / 100, kg: r.grams / 1000, label: '$' + fixed(r.minor).replace(/(\d)(\d{3}\.)/, '$1,$2'),
      cents: Number(r.price.replace(/\D/g, '')), mm: parseInt(r.size) * 10})

- name: XML with attributes to JSON, with loops three deep
  formats: xml json
  count: 5
  record: |
    ({'@code': letters(3), name: city(), shelf: some(1, 3, () => ({'@no': int(10, 999), book: some(1, 3, () => ({title: word() + ' ' + word(), price: {'@ccy': pick('EUR', 'JPY'), $: fixed(int(100, 9999))}}))}))})
  input: "({library: {branch: all}})"
  wanted: |
    ({branches: all.map(b => ({id: b['@code'], town: b.name, shelves: b.shelf.map(s => ({key: b['@code'] + '/' + s['@no'],
      books: s.book.map(k => ({name: k.title.toUpperCase(), cost: k.price.$ + ' ' + k.price['@ccy']}))}))}))})

- name: one XML document to rows that repeat their parents' fields
  formats: xml csv
  count: 6
  record: "({'@id': 'D' + int(100, 999), head: family(), staff: {person: some(1, 4, () => ({name: given() + ' ' + family(), pay: int(2000, 9000)}))}})"
  input: "({company: {dept: all}})"
  wanted: "all.flatMap(d => d.staff.person.map(p => ({dept: d['@id'], boss: d.head, name: p.name, yearly: p.pay * 12})))"

- name: one JSON document to XML, with a header and a lookup
  formats: json xml
  count: 9
  record: "({product: 'P' + int(1, 4), qty: int(2, 40)})"
  input: |
    ({batch: 'B-' + int(10000, 99999), sent: iso(), products: [1, 2, 3, 4].map(p => ({code: 'P' + p, label: word() + ' ' + letters(2), cents: int(100, 999)})), rows: all})
  wanted: |
    ({Batch: {'@ref': input.batch, Sent: input.sent, Count: all.length, Row: all.map(r => (p => ({Name: p.label, Qty: r.qty, Cents: r.qty * p.cents}))(input.products.find(p => p.code === r.product)))}})

- name: a sheet to a sheet
  formats: xlsx xlsx
  record: "({Item: word() + ' ' + int(1, 99), Stock: int(0, 500), Reserved: int(0, 50), Cost: int(1, 900)})"
  each: "({Article: r.Item.toUpperCase(), Free: r.Stock - r.Reserved, Value: r.Stock * r.Cost})"

- name: lists of single values, split and joined
  formats: jsonl jsonl
  record: "({id: n, tags: some(1, 4, word).join(';'), scores: some(1, 5, () => int(1, 100)), crew: some(1, 3, () => ({name: given(), age: int(18, 70)}))})"
  each: |
    ({labels: r.tags.split(';'), best: Math.max.apply(null, r.scores), mean: ratio(10 * total(r.scores, s => s), r.scores.length) / 10,
      names: r.crew.map(c => c.name).join(', '), ages: r.crew.map(c => c.age), lead: r.crew[0].name})

- name: columns to a list with optional items
  formats: csv jsonl
  record: "({name: family(), home: maybe(60, '0' + int(1e8, 9e8), ''), work: maybe(60, '0' + int(1e8, 9e8), ''), mail: word() + int(1, 99) + '@example.org'})"
  each: "({name: r.name, contacts: [{kind: 'mail', value: r.mail}, {kind: 'home', value: r.home}, {kind: 'work', value: r.work}].filter(c => c.value)})"

- name: a list of typed items to columns
  formats: jsonl csv
  record: |
    ({id: letters(5), phones: (p => int(0, 1) ? p : p.reverse())([{type: 'home', number: '0' + int(1e8, 9e8)}, {type: 'work', number: '0' + int(1e8, 9e8)}]).slice(maybe(25, 1, 0))})
  each: "({Id: r.id, Home: (r.phones.find(p => p.type === 'home') || {number: null}).number, Work: (r.phones.find(p => p.type === 'work') || {number: null}).number})"

- name: signs, flags and bands
  formats: jsonl jsonl
  count: 40
  record: "({side: pick('D', 'C'), amount: int(1, 5000), limit: int(1, 5000), age: 5 * int(1, 17), vip: pick(true, false), region: pick('north', 'south', 'east')})"
  each: |
    ({signed: r.side === 'D' ? -r.amount : r.amount, over: r.amount > r.limit, group: r.age < 20 ? 'young' : r.age < 60 ? 'adult' : 'senior',
      priority: r.vip && r.region !== 'east' ? 'high' : 'normal'})

- name: columns turned into rows
  formats: csv csv
  count: 8
  record: "({shop: city() + int(1, 99), jan: int(100, 9999), feb: int(100, 9999)})"
  wanted: "all.flatMap(r => [{shop: r.shop, month: 'January', sales: r.jan}, {shop: r.shop, month: 'February', sales: r.feb}])"

- name: two levels of groups
  formats: csv json
  count: 40
  record: "({region: pick('north', 'south', 'west'), shop: pick('Lyon', 'Porto', 'Leeds'), sale: int(10, 999)})"
  wanted: |
    ({regions: groups(all, r => r.region).map(g => ({name: g[0].region, sales: total(g, r => r.sale),
      shops: groups(g, r => r.shop).map(s => ({name: s[0].shop, receipts: s.length, largest: Math.max.apply(null, s.map(r => r.sale))}))}))})

- name: text that would be code stays text
  formats: jsonl jsonl
  record: "({'a.b (x)': word() + \"'); \" + int(1, 999), '7': int(1, 9999), kind: pick('__proto__', 'it\\'s', '$(1)')})"
  each: "({'x.y': '$(2) \"' + r['a.b (x)'] + '\\\\', fixed: '$(request.body)', twice: r['7'] * 2, sort: r.kind[0] === '_' ? 10 : r.kind[0] === 'i' ? 25 : 47})"

- name: what is not in the input is listed
  formats: jsonl jsonl
  record: "({id: n, name: family(), qty: int(1, 9), price: int(1, 999), kind: pick('a', 'b', 'c'), day: iso()})"
  each: "({name: r.name, token: letters(8), noise: int(1, 999), coin: pick(true, false), grade: pick('x', 'y', 'z'), when: iso(), small: int(1, 3)})"
  open: [token, noise, coin, grade, when, small]

- name: sources that never differ are told apart by name, or not at all
  formats: jsonl jsonl
  record: "(town => ({id: n, billing: {city: town}, shipping: {city: n < 1000 ? town : city()}}))(city())"
  each: "({id: r.id, shipTo: r.shipping.city, shippingCity: r.shipping.city, place: r.billing.city})"
  open: [place]

- name: the wanted dates show which is the day
  formats: csv jsonl
  record: "({id: n, day: pad(int(1, 12), 2) + '/' + pad(int(1, 12), 2) + '/' + int(2020, 2026)})"
  each: "({id: r.id, date: r.day.split('/').reverse().join('-')})"

- name: one record shows copies and joins, and no constant
  formats: json json
  count: 1
  record: "({ref: 'R' + int(10000, 99999), first: given(), last: family(), items: some(3, 5, () => ({sku: letters(6), qty: int(2, 9), cents: int(100, 999)}))})"
  input: all[0]
  wanted: |
    (r => ({id: r.ref, name: r.first + ' ' + r.last, origin: 'webshop', lines: r.items.map(i => ({code: i.sku, amount: i.qty * i.cents})), totalQty: total(r.items, i => i.qty)}))(all[0])
  open: [origin]

- name: two lists and a fixed item in one
  formats: jsonl jsonl
  record: "({goods: some(0, 3, () => ({name: word() + int(1, 99), cents: int(1, 999)})), fees: some(0, 2, () => ({label: letters(4), due: int(1, 99)})), postage: int(100, 900)})"
  each: |
    ({lines: r.goods.map(g => ({text: g.name, amount: g.cents})).concat(r.fees.map(f => ({text: f.label, amount: f.due})), [{text: 'Postage', amount: r.postage}])})

- name: a balance of credits and debits, and what is left of a division
  formats: jsonl jsonl
  record: "({seconds: int(1, 9999), moves: some(1, 5, () => ({kind: pick('debit', 'credit'), amount: int(1, 9999)}))})"
  each: "({balance: total(r.moves, m => m.kind === 'debit' ? -m.amount : m.amount), minutes: Math.floor(r.seconds / 60), rest: r.seconds % 60})"

- name: an object that may be null
  formats: jsonl jsonl
  record: "({id: n, addr: maybe(60, {street: int(1, 99) + ' Quay', zip: pad(int(1, 99999), 5)}, null)})"
  each: "({key: r.id, address: r.addr && {line: r.addr.street, post: r.addr.zip}})"

- name: a constant, a list of one part of a text, and a count of parts
  formats: jsonl jsonl
  record: "({name: given() + ' ' + family(), kind: pick('a', 'b'), tags: some(1, 4, word).join(';')})"
  each: "({type: 'Patient', given: [r.name.split(' ')[0]], tagCount: r.tags.split(';').length})"

- name: two levels flattened inside a record, with a field of the outer one
  formats: jsonl jsonl
  record: "({school: city(), classes: some(0, 3, () => ({room: 'R' + int(100, 999), pupils: some(0, 3, () => ({name: given(), mark: int(1, 99)}))}))})"
  each: "({name: r.school, pupils: r.classes.reduce((all, c) => all.concat(c.pupils.map((p, i) => ({no: all.length + i + 1, who: p.name, room: c.room}))), [])})"
