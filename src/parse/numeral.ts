import type { Validated } from '../validated/offers.js';
import { fail, type Failure, type Issue } from '../validator/offers.js';
import { plainText } from './characters.js';

/** A written number, cut into ASCII digits. No digit has been rounded away. */
export interface Numeral {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
  /** Signed digits, or empty. */
  readonly exponent: string;
}

/** How to read numerals. */
export interface Notation {
  /** What kind of number the messages ask for. */
  readonly kind: 'number' | 'integer';
  /** The mark known to start decimals. */
  readonly decimal?: string | undefined;
  /** The mark known to separate thousands. */
  readonly group?: string | undefined;
  /** Whether the marks come from a locale, so that text which uses them the other way round is refused. */
  readonly strict: boolean;
}

const arabicDecimal = '\u066b';
const nouns = { number: 'a number', integer: 'a whole number' };
const markName = (mark: string): string => (mark === ',' ? 'comma' : 'point');

function marksOf(format: Intl.NumberFormat): Pick<Notation, 'decimal' | 'group'> {
  const parts = format.formatToParts(1234567.5);
  const mark = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return { decimal: mark('decimal'), group: mark('group') };
}

export function localNotation(kind: Notation['kind'], locale: string): Notation {
  const own = marksOf(new Intl.NumberFormat(locale));
  const latin = marksOf(new Intl.NumberFormat(locale, { numberingSystem: 'latn' } as {}));
  // Arabic marks are read in every locale, so they leave point and comma their meaning beside Latin digits.
  const marks = own.decimal === arabicDecimal || own.decimal === latin.decimal ? latin : own;
  return { kind, ...marks, strict: true };
}

/** Groups of three digits, or as in India, twos and then a last three. */
function isGrouped(groups: readonly string[], mark: string): boolean {
  const width = groups.length > 2 && mark === ',' && groups[1]!.length === 2 ? 2 : 3;
  return groups.every((group, index) =>
    index === 0
      ? /^[1-9]\d*$/.test(group) && group.length <= width
      : /^\d+$/.test(group) && group.length === (index === groups.length - 1 ? 3 : width),
  );
}

/** Where the decimals start: a position, the length if there are none, or nothing if that cannot be told. */
function decimalPosition(digits: string, scientific: boolean, { decimal, group }: Notation): number | undefined {
  const position = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','), digits.lastIndexOf(arabicDecimal));
  const mark = digits.charAt(position);
  if (position < 0 || digits.indexOf(mark) < position) return digits.length;
  if (scientific || mark === decimal || !/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return position;
  return mark === group ? digits.length : undefined;
}

export function malformed({ kind }: Notation): Failure {
  return fail('invalid', `Expected ${nouns[kind]}`, { kind });
}

function unclear(mark: string, { strict }: Notation): Failure {
  const cause = `A ${markName(mark)} before three digits may mark thousands or decimals`;
  const remedy = 'leave out a thousands separator, or write the decimals with more or fewer digits';
  return fail('ambiguous', `${cause}; ${remedy}${strict ? '' : ', or set the locale'}`, {
    kind: 'ambiguousMark',
    mark,
  });
}

export function readNumeral(text: string, notation: Notation): Validated<Numeral, Issue> {
  const { kind, decimal, group, strict } = notation;
  const [, sign, digits = '', exponent = ''] =
    /^([+-]?)([\d.,'_ \u066b\u066c]+)(?:e([+-]?\d+))?$/i.exec(plainText(text)) ?? [];
  const position = decimalPosition(digits, exponent !== '', notation);
  if (position === undefined) return unclear(digits.at(-4)!, notation);

  const decimalMark = digits.charAt(position);
  const fraction = digits.slice(position + 1);
  const grouped = digits.slice(0, position);
  const groupMark = /\D/.exec(grouped)?.[0];
  const groups = groupMark === undefined ? [grouped] : grouped.split(groupMark);
  const wellFormed =
    /^\d*$/.test(fraction) &&
    (fraction !== '' || (grouped !== '' && decimalMark !== ',')) &&
    (groupMark === undefined || (groupMark !== arabicDecimal && isGrouped(groups, groupMark)));
  if (!wellFormed) return malformed(notation);
  if (strict && (decimalMark === group || groupMark === decimal)) {
    const message = `Expected ${nouns[kind]}; in this locale a ${markName(decimal!)} starts the decimals`;
    return fail('invalid', message, { kind: 'decimalMark', mark: decimal! });
  }
  return { ok: true, value: { negative: sign === '-', whole: groups.join(''), fraction, exponent } };
}
