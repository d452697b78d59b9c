import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import * as Lens from 'motley-ts/lens';
import * as Prism from 'motley-ts/prism';
import { describe, expect, test } from 'vitest';

class Stock extends caseClass<{ qty: number; tags: string[] }>()('qty', 'tags') {
  constructor(qty: number, tags: string[]) {
    if (qty < 0) throw new RangeError('negative');
    super(qty, tags);
  }
  get doubled(): number {
    return this.qty * 2;
  }
}
class Wallet {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents(): number {
    return this.#cents;
  }
}
interface Shop {
  stock: readonly [Stock, Stock];
  owner: { name: string; nick?: string };
  address?: { city: string } | null;
  note: string | undefined;
}

const shop: Shop = Object.freeze({
  stock: Object.freeze([new Stock(1, ['a']), new Stock(2, [])] as const),
  owner: Object.freeze({ name: 'a' }),
  note: undefined,
});
const at = Lens.path<Shop>();
const untyped = Lens.path<any>();
const fail = (): never => expect.unreachable();

describe('path', () => {
  test('an update shares what it does not touch, and keeps classes', () => {
    const { set } = at('stock', 0, 'qty');
    const updated = set(shop, 5);
    expect(updated.stock[0]).toStrictEqual(new Stock(5, ['a']));
    expect(updated.stock[0].tags).toBe(shop.stock[0].tags);
    expect(updated.stock[1]).toBe(shop.stock[1]);
    expect(updated.owner).toBe(shop.owner);
    expect(() => set(shop, -1)).toThrow('negative');
  });

  test('an update that changes nothing gives the source', () => {
    expect(at('stock', 0, 'qty').set(shop, 1)).toBe(shop);
    expect(at('owner', 'name').modify(shop, (name) => name)).toBe(shop);
  });

  test('the empty path is the whole', () => {
    const whole = Lens.path<number | undefined>()();
    expect([whole.get(1), whole.set(undefined, 2), whole.modify(undefined, () => 3)]).toEqual([1, 2, 3]);
  });

  test('nothing happens below an absent step', () => {
    const city = at('address', 'city');
    for (const source of [shop, { ...shop, address: null }]) {
      expect(city.get(source)).toBeUndefined();
      expect(city.set(source, 'b')).toBe(source);
      expect(city.modify(source, fail)).toBe(source);
    }
    expect(city.set({ ...shop, address: { city: 'a' } }, 'b').address).toEqual({ city: 'b' });
  });

  test('set adds an absent last key, and modify does not', () => {
    expect(at('owner', 'nick').set(shop, 'b').owner).toEqual({ name: 'a', nick: 'b' });
    expect(at('owner', 'nick').modify(shop, fail)).toBe(shop);
    expect(at('note').modify(shop, (note) => note ?? 'new').note).toBe('new');
  });

  test('an array never gets a hole', () => {
    expect([0, 1, 2].map((index) => Lens.path<number[]>()(index).set([7], 8))).toStrictEqual([[8], [7, 8], [7]]);
  });

  test('keys are data', () => {
    expect(untyped('constructor').get({})).toBeUndefined();
    expect(untyped('__proto__', 'polluted').set({}, true)).toStrictEqual({});
    const updated = untyped('__proto__').set({}, { a: 1 });
    expect(Object.getPrototypeOf(updated)).toBe(Object.prototype);
    expect(JSON.stringify(updated)).toBe('{"__proto__":{"a":1}}');
    expect(Object.getPrototypeOf(untyped('a').set(Object.create(null), 1))).toBeNull();
  });

  test('any other class is read, but updated only through an Iso', () => {
    const source = { wallet: new Wallet(5) };
    expect(untyped('wallet', 'cents').get(source)).toBe(5);
    expect(() => untyped('wallet', 'cents').set(source, 6)).toThrow(
      'Lens.path: a class that is not a case class needs an Iso at step 1',
    );
    const parts = Lens.compose(Lens.path<typeof source>()('wallet'), Iso.ofClass(Wallet, 'cents'));
    expect(Lens.compose(parts, Lens.path<[number]>()(0)).set(source, 6).wallet.cents).toBe(6);
  });

  test('a getter of a case class is read, but is no field to set', () => {
    expect(at('stock', 1, 'doubled').get(shop)).toBe(4);
    expect(() => at('stock', 1, 'doubled').set(shop, 6)).toThrow("Lens.path: no field 'doubled' at step 2");
  });
});

describe('compose', () => {
  const digits = Prism.make((text: string) => (/^\d+$/.test(text) ? Number(text) : undefined), String);

  test('a prism changes only what it matches', () => {
    const number = Lens.compose(Lens.path<[string]>()(0), digits);
    expect([number.get(['07']), number.get(['x'])]).toEqual([7, undefined]);
    expect([number.set(['07'], 8), number.set(['07'], 7), number.set(['x'], 8)]).toEqual([['8'], ['07'], ['x']]);
  });

  test('tells a part that is absent from one that is undefined', () => {
    const orEmpty = Iso.make<string | undefined, string>(
      (text) => text ?? '',
      (text) => text || undefined,
    );
    const note = Lens.compose(Lens.path<Shop[]>()(0, 'note'), orEmpty);
    expect([note.get([shop]), note.get([])]).toEqual(['', undefined]);
  });

  test('adds an absent last key of the second lens', () => {
    const nick = Lens.compose(at('owner'), Lens.path<Shop['owner']>()('nick'));
    expect(nick.set(shop, 'b').owner.nick).toBe('b');
  });
});

test('pair updates two parts together', () => {
  const both = Lens.pair(at('stock', 0, 'qty'), at('stock', 1, 'qty'));
  expect(both.get(both.modify(shop, ([a, b]) => [b, a]))).toEqual([2, 1]);
});

test.each<[() => unknown, string]>([
  [() => Reflect.apply(Lens.path, null, ['a']), 'Lens.path: the keys go in a second call'],
  [() => Reflect.apply(untyped, null, ['a', ['b']]), 'Lens.path: expected a key (step 1), got array'],
  [() => untyped('a', 'b').get({ a: 1 }), "Lens.path: no key 'b' at step 1 (in a number)"],
  [() => untyped(-1).set([], 1), 'Lens.path: no key -1 at step 0 (in an array)'],
  [() => untyped('length').set([1], 0), "Lens.path: no key 'length' at step 0 (in an array)"],
  [() => untyped('a').modify({}, 1 as never), 'Lens.modify: expected a function (f), got number'],
  [() => Reflect.apply(Lens.make, null, [String]), 'Lens.make: expected a function (set), got undefined'],
  [() => Reflect.apply(Lens.compose, null, [at(), {}]), 'Lens.compose: expected a Lens, a Prism or an Iso (second)'],
  [() => Lens.pair(at(), null as never), 'Lens.pair: expected a Lens (second), got null'],
  [() => Lens.pair(at(), at()).set(shop, [] as never), 'Lens.pair: expected 2 elements (value), got 0'],
])('misuse %# from plain JavaScript', (misuse, message) => {
  expect(misuse).toThrow(message);
});
