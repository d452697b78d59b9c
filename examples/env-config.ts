// Configuration from environment variables, with every problem reported at once.
//
//   DATABASE_URL=postgres://localhost/shop PORT=8080 npx tsx examples/env-config.ts
import { Parse, Validator } from 'motley-ts';

const environment = Parse.fields({
  DATABASE_URL: Parse.url({ protocols: ['postgres', 'postgresql'] }),
  PORT: Validator.pipe(Parse.integer(), Validator.min(1), Validator.max(65_535)),
  LOG_LEVEL: Validator.withDefault(Parse.oneOf('debug', 'info', 'warn', 'error'), 'info'),
  ALLOWED_ORIGINS: Parse.list(Parse.url(), { separator: ',' }),
  READ_ONLY: Validator.withDefault(Parse.boolean(), false),
  // Converted only if it is set.
  TIMEOUT_SECONDS: Validator.optional(Validator.pipe(Parse.number(), Validator.min(0))),
});

const config = environment(process.env);

if (config.ok) {
  // The URL may hold a password, so only its host is shown.
  console.log(JSON.stringify({ ...config.value, DATABASE_URL: config.value.DATABASE_URL.host }, undefined, 2));
} else {
  console.error(Validator.formatIssues(config.errors));
  process.exitCode = 1;
}
