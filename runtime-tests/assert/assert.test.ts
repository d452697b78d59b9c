import { assertNever, assertType } from 'motley-ts/assert';
import { expect, test } from 'vitest';

test('assertType does not touch its value', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(assertType(proxy).is<{}>()).toBeUndefined();
  expect(assertType(proxy).isNot<any>()).toBeUndefined();
  expect(assertType(proxy).extends<object>()).toBeUndefined();
});

test('assertNever throws without showing the value', () => {
  expect(() => assertNever('secret' as never)).toThrow(new TypeError('assertNever: reached with a value (string)'));
});
