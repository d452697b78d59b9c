/** Names the kind of a type in a compile error, as `kindOf` names the kind of a value. */
export type KindText<T> = unknown extends T ? 'unknown' : Listed<T, NamedKinds, ''>;

type NamedKinds = [
  ['string', string],
  ['number', number],
  ['boolean', boolean],
  ['bigint', bigint],
  ['symbol', symbol],
  ['null', null],
  ['undefined', undefined | void],
  ['array', readonly unknown[]],
  ['function', Function],
  ['object', unknown],
];

type Listed<T, List, Text extends string> = [T] extends [never]
  ? Text extends ''
    ? 'never'
    : Text
  : List extends [[infer Name extends string, infer Kind], ...infer Rest]
    ? [Extract<T, Kind>] extends [never]
      ? Listed<T, Rest, Text>
      : Listed<Exclude<T, Kind>, Rest, Text extends '' ? Name : `${Text} | ${Name}`>
    : Text;
