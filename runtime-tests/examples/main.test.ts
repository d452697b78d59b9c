import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('prints all 16 fields for good input, and every error for bad input', () => {
  expect(runExample('main')).toEqual({
    status: 0,
    errors: [],
    out: [
      'The good input gives:',
      '  id: 17',
      '  title: Bright flat by the park',
      '  kind: flat',
      '  city: Lyon',
      '  postcode: 69006',
      '  rooms: 3',
      '  floor: 2',
      '  area: 71.5',
      '  rentCents: 125000n',
      '  currency: EUR',
      '  furnished: true',
      '  pets: false',
      '  availableFrom: 2027-03-01T00:00:00.000Z',
      '  photos: https://example.com/listings/17',
      "  features: [ 'balcony', 'lift' ]",
      '  note: undefined',
      'The bad input has 6 errors:',
      ...['kind', 'city', 'postcode', 'rooms', 'area', 'availableFrom'].map((key) =>
        expect.stringMatching(`^  ${key}: \\w`),
      ),
    ],
  });
});
