// What the functions of the library share. All of it is ES5 and keeps no state, because it is also pasted into exported
// policies. A block is one function, and blocks are parted by blank lines. A library function may call these helpers
// and no other library function, whose name a script is free to take.

function mwChars(text) {
  return String(text).match(/[\uD800-\uDBFF][\uDC00-\uDFFF]|[\s\S]/g) || [];
}

function mwBlank(value) {
  return value == null || (typeof value === 'string' && value.trim() === '') || (Array.isArray(value) && !value.length);
}

function mwList(value) {
  return value == null ? [] : Array.isArray(value) ? value : [value];
}

function mwPresent(values) {
  var found = [];
  for (var i = 0; i < values.length; i++) {
    if (Array.isArray(values[i])) found = found.concat(mwPresent(values[i]));
    else if (values[i] != null) found.push(values[i]);
  }
  return found;
}

function mwWhole(value) {
  if (mwBlank(value) || Math.floor(value) !== Number(value)) throw new Error(JSON.stringify(value) + ' is not a whole number');
  return Number(value);
}

function mwFill(text, width, fill) {
  var missing = mwWhole(width) - mwChars(text).length;
  return missing > 0 ? mwChars(new Array(missing + 1).join(fill == null ? ' ' : fill)).slice(0, missing).join('') : '';
}

function mwSame(one, other) {
  return one == null || other == null ? one == other : mwKey(one) === mwKey(other);
}

function mwKey(value) {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function mwCompare(one, other) {
  var number = /^[-+]?\d+(\.\d+)?([eE][-+]?\d+)?$/;
  var numeric = number.test(one) && number.test(other);
  var a = numeric ? Number(one) : String(one), b = numeric ? Number(other) : String(other);
  if (numeric && a === b && /^\d{16,}$/.test(one) && /^\d{16,}$/.test(other)) {
    a = mwFill(one, String(other).length, '0') + one;
    b = mwFill(other, String(one).length, '0') + other;
  }
  return a < b ? -1 : a > b ? 1 : 0;
}

function mwNames(weekdays) {
  return (weekdays ? 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'
    : 'January February March April May June July August September October November December').split(' ');
}

function mwUtc(year, month, day, hour, minute, second) {
  var date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour || 0, minute || 0, second || 0);
  return date;
}

function mwReal(year, month, day, hour, minute, second) {
  var date = mwUtc(year, month, day, hour, minute, second);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day && hour < 24 && minute < 60 && second < 60 ? date : null;
}

function mwMoment(text) {
  var m = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(Z|[-+]\d\d:\d\d)?$/.exec(String(text).trim());
  var date = m && mwReal(+m[1], +m[2], +m[3], +(m[4] || 0), +(m[5] || 0), +(m[6] || 0));
  if (!date) throw new Error(JSON.stringify(text) + ' is not a date such as 2026-01-31. Read it with parseDate first');
  return {date: date, rest: m[0].slice(10), timed: !!m[4], fraction: m[7] || '', offset: m[8] || ''};
}

function mwDay(date) {
  if (!(date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999)) throw new Error('the date is not within the years 0 to 9999');
  return date.toISOString().slice(0, 10);
}

function mwLetters(pattern) {
  return (String(pattern).match(/'(?:[^']|'')*'|([A-Za-z])\1*|[\s\S]/g) || []).map(function (piece) {
    if (!/^[A-Za-z]/.test(piece)) return {text: piece.length > 1 ? piece.slice(1, -1).replace(/''/g, "'") || "'" : piece};
    if (!/^(yy|yyyy|M{1,4}|dd?|EEEE?|HH?|hh?|mm|ss|SSS|a|XXX)$/.test(piece)) {
      throw new Error(piece + ' is not one of yyyy yy MMMM MMM MM M dd d EEEE EEE HH H hh h mm ss SSS a XXX. Put plain letters in quotes');
    }
    return {letters: piece};
  });
}
