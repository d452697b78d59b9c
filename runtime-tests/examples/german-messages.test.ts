import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('every message is German, and words of its own stay', () => {
  expect(runExample('german-messages')).toEqual({
    status: 0,
    errors: [],
    out: [
      'name: Mindestens 2 Zeichen',
      'guests: Muss eine ganze Zahl sein',
      'arrival: Frühestens am 1. März 2027',
      'room: Erlaubt: „Einzel“, „Doppel“',
      'phone: Pflichtfeld',
      'postcode: Bitte fünf Ziffern angeben',
    ],
  });
});
