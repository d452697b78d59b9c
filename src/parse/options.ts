import { demandOptions } from '../internal/expect.js';

/**
 * The options of `integer`, `number` and `date`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * const german: Parse.LocaleOptions = { locale: 'de-DE' };
 * Parse.number(german)('1.234'); // => { ok: true, value: 1234 }
 * ```
 */
export interface LocaleOptions {
  /** A language tag such as `en-GB`, whose conventions settle ambiguous text. The machine's own is never used. */
  readonly locale?: string | undefined;
}

function isSupported(locale: unknown): boolean {
  try {
    return typeof locale === 'string' && Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** The locale in the options. Given one that it does not know, `Intl` would quietly use the machine's. */
export function localeOf(options: LocaleOptions, name: string): string | undefined {
  demandOptions(options, name, ['locale']);
  const { locale } = options;
  if (locale === undefined || isSupported(locale)) return locale;
  throw new RangeError(`${name}: Intl knows no locale '${locale}'; give a tag such as 'en-US'`);
}
