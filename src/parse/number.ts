import { fail, type Validator } from '../validator/offers.js';
import { leaf } from './leaf.js';
import { localNotation, malformed, type Notation, type Numeral, readNumeral } from './numeral.js';
import { localeOf, type LocaleOptions } from './options.js';

function toNumber({ negative, whole, fraction, exponent }: Numeral): number {
  const size = Number(`${whole}.${fraction}e${exponent || 0}`);
  return negative && size !== 0 ? -size : size;
}

/** Whether the digits before the decimals changed, as those of a long account number would. */
function lostWholeDigits(value: number, { whole, exponent }: Numeral): boolean {
  const size = Math.abs(value);
  if (size <= Number.MAX_SAFE_INTEGER || exponent !== '') return false;
  const written = whole.replace(/^0+/, '');
  return written !== BigInt(size).toString() && written !== size.toLocaleString('en-US', { useGrouping: false });
}

/**
 * Reads a finite number, with a point or a comma for decimals, any usual thousands separator, and an exponent. Without a
 * locale, `1.234` has decimals, as `<input type="number">` posts them, and `1,234` is `ambiguous`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.number()('1 234,5'); // => { ok: true, value: 1234.5 }
 * Parse.number({ locale: 'en-US' })('1,234'); // => { ok: true, value: 1234 }
 * ```
 */
export function number(options: LocaleOptions = {}): Validator<unknown, number> {
  const locale = localeOf(options, 'Parse.number');
  const notation: Notation = locale ? localNotation('number', locale) : { kind: 'number', decimal: '.', strict: false };
  return leaf((text) => {
    const read = readNumeral(text, notation);
    if (!read.ok) return read;
    const value = toNumber(read.value);
    if (!Number.isFinite(value))
      return fail('out_of_range', 'Too large to be held as a number', { kind: 'precision', problem: 'tooLarge' });
    if (value === 0 && /[1-9]/.test(read.value.whole + read.value.fraction)) {
      return fail('out_of_range', 'Too close to zero to be held as a number', {
        kind: 'precision',
        problem: 'nearZero',
      });
    }
    return lostWholeDigits(value, read.value)
      ? fail('out_of_range', 'Too many digits to be held exactly as a number', {
          kind: 'precision',
          problem: 'tooManyDigits',
        })
      : { ok: true, value };
  });
}

/**
 * Reads a safe integer, written as for `number`. Decimals must be zeros. Without a locale, `1,000` and `1.000` are both
 * `ambiguous`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.integer()('1,234,567'); // => { ok: true, value: 1234567 }
 * Parse.integer()('4.5').ok; // => false
 * ```
 */
export function integer(options: LocaleOptions = {}): Validator<unknown, number> {
  const locale = localeOf(options, 'Parse.integer');
  const notation: Notation = locale ? localNotation('integer', locale) : { kind: 'integer', strict: false };
  return leaf((text) => {
    const read = readNumeral(text, notation);
    if (!read.ok) return read;
    const { fraction, exponent } = read.value;
    // A spreadsheet shows a long number as 1.23457E+11, and saves it so.
    if (fraction !== '' && Number(exponent) >= fraction.length) {
      return fail('ambiguous', 'A number with decimals and an exponent may have been rounded; write all its digits', {
        kind: 'precision',
        problem: 'rounded',
      });
    }
    if (/[1-9]/.test(fraction) || Number(exponent) < 0) return malformed(notation);
    const value = toNumber(read.value);
    return Number.isSafeInteger(value)
      ? { ok: true, value }
      : fail('out_of_range', `Expected a whole number no further from zero than ${Number.MAX_SAFE_INTEGER}`, {
          kind: 'safeInteger',
        });
  });
}
