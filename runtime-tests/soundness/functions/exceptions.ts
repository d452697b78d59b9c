// The exceptions that docs/guarantees.md lists under "Generic bodies". Nothing else may be added here.

/**
 * The compiler gives these bodies an untrue generic signature, which holds no trace of its fault. A false type is
 * excused for them, but only over elements of different types.
 */
export const traceless: ReadonlySet<string> = new Set([
  // A falsy `x` is returned.
  '(x) => x && [x]',
  '(n) => n && [n]',
  '(s) => s && s.length',
  '(d) => d && d.toISOString()',
  '(x) => x && x.length',
  '(x) => ({ size: x && x.length })',
  '(x) => x && x.value',
  '(x) => x.value && 1',
  '(x) => x && { ...x, id: null }',
  // One branch changes a key.
  '(x) => (x.s ? { ...x, id: null } : x)',
  // The methods of an instance are not copied.
  '(x) => ({ ...x, extra: 1 })',
]);

/** The compiler refuses these as generic bodies. That too is excused only over elements of different types. */
export const ungeneric: ReadonlySet<string> = new Set([]);
