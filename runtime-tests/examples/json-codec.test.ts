import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('encodes, decodes to an equal value, and gives every error with its path', () => {
  expect(runExample('json-codec')).toEqual({
    status: 0,
    errors: [],
    out: [
      '{"family":"Sample Sans","site":{"name":"Foundry","home":"https://example.com/"},"licence":{"type":"paid","value":{"cents":900}}}',
      'round trip: true',
      'font.family: expected a string',
      'font.site.home: expected a URL',
      'font.licence.type: expected free or paid',
    ],
  });
});
