import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('restarts the jobs that need it, two at a time, and collects every failure', () => {
  expect(runExample('restart-jobs')).toEqual({
    status: 0,
    errors: [],
    out: [
      'restarting backup (1 at once)',
      'restarting indexer (2 at once)',
      'restarting mailer (2 at once)',
      'restarting reports (2 at once)',
      'failed: cleanup: no such job',
      'failed: indexer: locked by another run',
      'failed: reports: locked by another run',
    ],
  });
});
