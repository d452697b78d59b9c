let generated = 0;

/** The source of one generated function in the making, and the values that it refers to. */
export class Unit {
  readonly #names = new Map<unknown, string>();
  #labels = 0;

  /** The name of a constant that holds `value`. */
  ref(value: unknown): string {
    let name = this.#names.get(value);
    if (name === undefined) this.#names.set(value, (name = `d${this.#names.size}`));
    return name;
  }

  /** An expression to compare with, or to use as a key. A string is escaped as JSON does it, so that whatever it holds stays text. */
  literal(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    const isPlain = Number.isFinite(value) || typeof value === 'boolean' || value === null;
    return isPlain ? `(${String(value)})` : this.ref(value);
  }

  /** A new label or variable. */
  fresh(): string {
    return `x${this.#labels++}`;
  }

  /** Evaluates the source of a function. */
  build<F>(source: string): F {
    // Parameters, since reading a `const` takes a test for initialisation that keeps small functions from being inlined.
    const parameters = [...this.#names.values()].join();
    // Functions with the same source share what the engine has learnt about them, which would slow each down.
    const body = `'use strict'; return ${source}; // ${generated++}`;
    // oxlint-disable-next-line typescript/no-implied-eval
    return Reflect.apply(new Function(parameters, body), undefined, [...this.#names.keys()]) as F;
  }
}

let allowed: boolean | undefined;

/** Tried once, since a page reports every attempt that its Content-Security-Policy blocks. */
export function mayGenerateCode(): boolean {
  try {
    return (allowed ??= new Unit().build<boolean>('true'));
  } catch {
    return (allowed = false);
  }
}
