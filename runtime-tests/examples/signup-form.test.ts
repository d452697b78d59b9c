import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('welcomes the good post, and lists every fault of the bad one', () => {
  expect(runExample('signup-form')).toEqual({
    status: 0,
    errors: [],
    out: [
      'Welcome: Member(name: "Sample", address: { city: "Lyon", postcode: "69001" }, interests: ["books", "music"], newsletter: true)',
      'name: Required',
      'address.postcode: Required',
      'interests[1]: Expected one of: books, music, sport',
      'confirmation: The passwords differ',
    ],
  });
});
