/** The kinds of `Details` that only the validators of Parse give. */
export type ParseDetails =
  /** A single field was sent more than once. */
  | { readonly kind: 'repeated' }
  /** The text is no word for yes or no. */
  | { readonly kind: 'yesOrNo' }
  /** The text differs only in letter case from each of these choices. */
  | { readonly kind: 'letterCase'; readonly choices: readonly string[] }
  /** The text is no number. `Parse.integer` gives the kind `integer` instead. */
  | { readonly kind: 'number' }
  /** Point and comma are the wrong way round for the locale, in which `mark` starts the decimals. */
  | { readonly kind: 'decimalMark'; readonly mark: string }
  /** A `mark` before three digits may mark thousands or decimals. */
  | { readonly kind: 'ambiguousMark'; readonly mark: string }
  /** A JavaScript number cannot hold it, or it has an exponent and may have been rounded. */
  | { readonly kind: 'precision'; readonly problem: 'tooLarge' | 'nearZero' | 'tooManyDigits' | 'rounded' }
  /** The text is no date. */
  | { readonly kind: 'date' }
  /** Day and month are the wrong way round for the locale. */
  | { readonly kind: 'dateOrder'; readonly first: 'day' | 'month' }
  /** The text has the form of a date, but this part of it is impossible. */
  | { readonly kind: 'impossibleDate'; readonly part: 'day' | 'weekday' | 'time' }
  /** The text leaves this open. `order` is without a locale, and `layout` is in a locale that has several. */
  | { readonly kind: 'ambiguousDate'; readonly unclear: 'order' | 'layout' | 'century' | 'timeZone' }
  /** The text is no URL. */
  | { readonly kind: 'url'; readonly problem: 'spaces' | 'twoProtocols' | 'host' }
  /** The URL starts with none of these protocols, named as `https` is. It `isMissing` before a bare host. */
  | { readonly kind: 'protocol'; readonly protocols: readonly string[]; readonly isMissing: boolean }
  | { readonly kind: 'longHost'; readonly limit: number }
  /** A name in the form is at fault, which the person who fills it in cannot mend. */
  | { readonly kind: 'fieldName'; readonly problem: 'malformed' | 'noIndex' | 'valueAndParts' | 'prototype' }
  /** The names in the form pass a limit. `gaps` are the skipped indices of one field, and `allGaps` of all. */
  | { readonly kind: 'nameLimit'; readonly of: 'depth' | 'index' | 'gaps' | 'allGaps'; readonly limit: number };
