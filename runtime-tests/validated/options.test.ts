import * as V from 'motley-ts/validated';
import { expect, test, vi } from 'vitest';

const misspelt = { concurency: 1, signal: undefined };

test('an unknown option is refused before any call starts', async () => {
  const task = vi.fn<() => V.Validated<number, never>>(() => V.valid(1));
  await expect(V.traverseAsync([1, 2], task, misspelt)).rejects.toThrow(
    "Validated.traverseAsync: no option 'concurency' (it has concurrency, signal)",
  );
  await expect(V.sequenceAsync([task], misspelt)).rejects.toThrow("Validated.sequenceAsync: no option 'concurency'");
  expect(task).not.toHaveBeenCalled();
});

test('it is refused when there is nothing to do, too', async () => {
  await expect(V.sequenceAsync([], misspelt)).rejects.toThrow("no option 'concurency'");
});
