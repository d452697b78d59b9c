import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

const required = { DATABASE_URL: 'postgres://user:secret@db/shop', PORT: '8080' };
const config = (env: Record<string, string>): unknown => JSON.parse(runExample('env-config', [], env).out.join(''));

test('fills in defaults, and leaves out an optional variable that is blank', () => {
  expect(config({ ...required, TIMEOUT_SECONDS: '' })).toEqual({
    DATABASE_URL: 'db',
    PORT: 8080,
    LOG_LEVEL: 'info',
    ALLOWED_ORIGINS: [],
    READ_ONLY: false,
  });
});

test('converts optional variables that are set', () => {
  const set = { TIMEOUT_SECONDS: '2.5', READ_ONLY: 'YES', ALLOWED_ORIGINS: 'https://a.example, https://b.example' };
  expect(config({ ...required, ...set })).toMatchObject({
    TIMEOUT_SECONDS: 2.5,
    READ_ONLY: true,
    ALLOWED_ORIGINS: ['https://a.example/', 'https://b.example/'],
  });
});

test('reports every missing or malformed variable', () => {
  expect(runExample('env-config', [], { PORT: '70000', LOG_LEVEL: 'loud', TIMEOUT_SECONDS: '5s' })).toEqual({
    status: 1,
    out: [],
    errors: [
      'DATABASE_URL: Required',
      'PORT: Must be at most 65535',
      'LOG_LEVEL: Expected one of: debug, info, warn, error',
      'TIMEOUT_SECONDS: Expected a number',
    ],
  });
});
