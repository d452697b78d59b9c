import type { Validated } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';

type Loose = (...parts: any[]) => any;
export type Run = (input: unknown, context?: unknown) => Promise<Validated<any, V.Issue>>;

const names = [
  'all',
  'array',
  'crossCheck',
  'dictionary',
  'firstOf',
  'lazy',
  'limitIssues',
  'map',
  'optional',
  'partial',
  'pipe',
  'record',
  'salvage',
  'tuple',
  'variant',
  'withDefault',
  'withMessage',
] as const;

/** The combinators of one form, untyped, so that a test can be written once. `ready` finishes a validator made of them. */
export type Form = Record<(typeof names)[number], Loose> & { ready: (validator: any) => Run };

function form(suffix: '' | 'Async', finish: Loose): Form {
  const combinators = Object.fromEntries(names.map((name) => [name, Reflect.get(V, name + suffix)]));
  const ready = (validator: unknown): Run => {
    const finished = finish(validator);
    return async (input, context) => finished(input, context);
  };
  return { ...combinators, ready } as Form;
}

export const forms: [string, Form][] = [
  ['plain', form('', (validator) => validator)],
  ['compiled', form('', V.compile)],
  ['async', form('Async', (validator) => validator)],
];
