// Fetches the status of each job, and restarts those that need it, two at a time. Every failure is collected.
import { setTimeout as sleep } from 'node:timers/promises';
import { Validated } from 'motley-ts';

type Status = 'running' | 'stalled' | 'crashed';

// A stand-in for a remote service.
const statuses = new Map<string, Status>([
  ['backup', 'crashed'],
  ['billing', 'running'],
  ['indexer', 'stalled'],
  ['mailer', 'crashed'],
  ['reports', 'stalled'],
]);
const locked = new Set(['indexer', 'reports']);
let restarting = 0;

async function fetchStatus(id: string): Promise<Validated<Status, string>> {
  await sleep(5);
  return Validated.fromNullable(statuses.get(id), `${id}: no such job`);
}

async function restart(id: string): Promise<Validated<string, string>> {
  console.log(`restarting ${id} (${++restarting} at once)`);
  await sleep(20);
  restarting--;
  return locked.has(id) ? Validated.invalid(`${id}: locked by another run`) : Validated.valid(id);
}

const ids = [...statuses.keys(), 'cleanup'];

// `separate` goes on with the jobs whose status is known, where `sequence` would stop at the unknown one.
const fetched = Validated.separate(
  await Promise.all(ids.map(async (id) => Validated.map(await fetchStatus(id), (status) => ({ id, status })))),
);
const needy = fetched.values.filter(({ status }) => status !== 'running').map(({ id }) => id);

const restarted = await Validated.traverseAsync(needy, restart, {
  concurrency: 2,
  signal: AbortSignal.timeout(60_000),
});

const failures = [...fetched.errors, ...(restarted.ok ? [] : restarted.errors)];
for (const failure of failures) console.log(`failed: ${failure}`);
