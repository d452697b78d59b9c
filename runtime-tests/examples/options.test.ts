import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('the map and the record give the same report', () => {
  const report = [
    '  year: 2030',
    '  text: title,Sales',
    '  days: from,2030-01-01 until,2030-03-31',
    "  all: 'Sales' 2030-01-01 2030-03-31",
  ];
  expect(runExample('options')).toEqual({ status: 0, out: ['HMap', ...report, 'Record', ...report], errors: [] });
});
