// Text copied from a page or a spreadsheet carries zero-width spaces and marks of writing direction.
const invisible = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;
const visible = /[^\s\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;
const decimalDigit = /\p{Nd}/u;

/** Whether a reader would see nothing. */
export function isBlank(text: string): boolean {
  return !visible.test(text);
}

/** The text without invisible marks, and without white space at its ends. */
export function visibleText(text: string): string {
  return text.replace(invisible, '').trim();
}

function asciiFor(character: string): string {
  const code = character.codePointAt(0)!;
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  if ((code >= 0x2010 && code <= 0x2013) || character === '\u2212') return '-';
  if (character === '\u2019') return "'";
  if (/\s/.test(character)) return ' ';
  // Unicode keeps each script's digits in a run from zero to nine.
  let run = 0;
  while (decimalDigit.test(String.fromCodePoint(code - run))) run++;
  return run === 0 ? character : String((run - 1) % 10);
}

/**
 * The visible text with ASCII for the digits of any script, full-width forms, dashes, apostrophes and wide or unbreakable
 * spaces. Unicode normalisation would go too far: it turns 10² into 102.
 */
export function plainText(text: string): string {
  return /[^ -~]/.test(text) ? visibleText(text).replace(/[^\0-~]/gu, asciiFor) : text.trim();
}

/**
 * A date's text in lower case and without accents, which people leave out. The CJK signs for year, month and day become
 * spaces.
 */
export function fold(text: string): string {
  return plainText(text)
    .replace(/[年月日년월일]/g, ' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}
