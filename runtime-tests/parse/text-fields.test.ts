import { readFileSync } from 'node:fs';
import * as Parse from 'motley-ts/parse';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

const parsers = { ...Parse };

interface Case {
  parser: 'integer' | 'number' | 'boolean' | 'date' | 'text';
  options?: Parse.LocaleOptions;
  input: string;
  value?: unknown;
  code?: string;
}

const { cases } = JSON.parse(readFileSync(new URL('text-fields.json', import.meta.url), 'utf8')) as { cases: Case[] };

describe.each([
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Asia/Kathmandu', -345],
  ['Pacific/Kiritimati', -840],
])('in %s', (zone, offset) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('the zone is in force', () => {
    expect(new Date('2026-01-15').getTimezoneOffset()).toBe(offset);
  });

  test.each(cases)('$parser $options reads $input', ({ parser, options, input, value, code }) => {
    const result = parsers[parser](options)(input);
    expect(JSON.parse(JSON.stringify(outcome(result)))).toEqual(code === undefined ? value : issues(code));
    if (code === 'ambiguous') expect(messages(result)).toMatch(/^.+; (leave out|write) /);
  });
});
