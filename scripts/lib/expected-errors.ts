import type { Diagnostic } from './compilers.js';

const directive = /^[ \t]*\/\/ @ts-expect-error(.*)$/;

/** The errors that the expect-error directives of a file announce, each on the line below its directive. */
export function expectedErrors(file: string, code: string): Diagnostic[] {
  return code.split('\n').flatMap((content, index) => {
    const text = directive.exec(content)?.[1]?.trim();
    return text === undefined ? [] : [{ file, line: index + 2, text }];
  });
}

/** Blanks the directives, so that the compiler reports what they would hide. */
export function withoutDirectives(code: string): string {
  return code.replaceAll(new RegExp(directive, 'gm'), '');
}

const samePlace = (a: Diagnostic, b: Diagnostic): boolean => a.file === b.file && a.line === b.line;

/** Each expected error must be the only one on its line and contain the stated text. Any other error is a failure. */
export function errorMismatches(expected: readonly Diagnostic[], actual: readonly Diagnostic[]): Diagnostic[] {
  const wrong = expected.flatMap((wanted) => {
    // The compiler escapes the quotes inside a string literal type.
    const found = actual.filter((each) => samePlace(each, wanted)).map(({ text }) => text.replaceAll('\\"', '"'));
    if (wanted.text === '') return [{ ...wanted, text: 'the directive states no message' }];
    if (found.length === 1 && found[0]?.includes(wanted.text)) return [];
    return [{ ...wanted, text: `expected one error with «${wanted.text}», got ${found.length}:\n${found.join('\n')}` }];
  });
  return [...wrong, ...actual.filter((each) => !expected.some((wanted) => samePlace(each, wanted)))];
}
