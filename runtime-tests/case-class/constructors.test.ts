// `copy`, an Iso and a lens call the user's constructor with the fields. These are constructors that fit, and that do not.
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import * as Lens from 'motley-ts/lens';
import { describe, expect, test } from 'vitest';

class User extends caseClass<{ id: number; name: string }>()('id', 'name') {}

describe('a constructor that takes more than the fields', () => {
  class Admin extends User {
    constructor(
      id: number,
      name: string,
      readonly level: number,
    ) {
      super(id, name);
    }
  }
  class Inherits extends Admin {}
  class Defaulted extends User {
    constructor(
      id: number,
      name: string,
      readonly team = 'none',
      readonly level = 1,
    ) {
      super(id, name);
    }
  }
  class Private extends User {
    readonly #level: number;
    constructor(id: number, name: string, level: number) {
      super(id, name);
      this.#level = level;
    }
    get level(): string {
      return this.#level.toFixed(1);
    }
  }
  class WithOptions extends User {
    readonly level: number;
    constructor(id: number, name: string, options?: { level: number }) {
      super(id, name);
      this.level = Number(options?.level);
    }
  }

  test.each<[string, User]>([
    ['Admin', new Admin(1, 'a', 9)],
    ['Inherits', new Inherits(1, 'a', 9)],
    ['Defaulted', new Defaulted(1, 'a', 'none', 9)],
    ['Private', new Private(1, 'a', 9)],
    ['WithOptions', new WithOptions(1, 'a', { level: 9 })],
  ])('%s cannot be copied', (name, user) => {
    const message = `copy: the constructor of ${name} takes more than the fields, so 'level' would be lost`;
    expect(() => user.copy({ name: 'b' })).toThrow(message);
    expect(() => Lens.path<User>()('name').set(user, 'b')).toThrow(message);
  });

  test('can be copied while nothing would be lost', () => {
    class Fixed extends Admin {
      constructor(id: number, name: string) {
        super(id, name, 5);
      }
    }
    expect(new Fixed(1, 'a').copy({ id: 2 })).toStrictEqual(new Fixed(2, 'a'));
    expect(new Defaulted(1, 'a').copy({ id: 2 })).toStrictEqual(new Defaulted(2, 'a'));
    expect(new WithOptions(1, 'a').copy({ id: 2 })).toStrictEqual(new WithOptions(2, 'a'));
  });

  test('other properties start afresh, and finding that out takes one call for each', () => {
    let calls = 0;
    class Labelled extends User {
      readonly label: string;
      visits = 0;
      constructor(id: number, name: string) {
        super(id, name);
        this.label = `${id} ${name}`;
        calls++;
      }
    }
    const user = Object.assign(new Labelled(1, 'a'), { visits: 3 });
    expect(user.copy({ id: 2 })).toMatchObject({ label: '2 a', visits: 0 });
    expect(user.copy({ id: 3 })).toMatchObject({ label: '3 a', visits: 0 });
    expect(calls).toBe(1 + 2 + 2);
  });
});

describe('a property over a field', () => {
  interface Fields {
    size: number;
    theme?: string | undefined;
    tags: string[];
  }
  const Settings = caseClass<Fields>()('size', 'theme', 'tags');

  test('throws where it would discard a value', () => {
    class Light extends Settings {
      override theme = 'light';
    }
    class Untagged extends Settings {
      override tags: string[] = [];
    }
    expect(() => new Light(1, 'light', []).copy({ theme: 'dark' })).toThrow("copy: Light overwrites its field 'theme'");
    expect(() => Iso.ofClass(Light).from([1, 'dark', []])).toThrow("Iso.ofClass: Light overwrites its field 'theme'");
    expect(() => new Untagged(1, 'a', []).copy({ tags: ['x'] })).toThrow("Untagged overwrites its field 'tags'");
    expect(new Light(1, 'light', []).copy({ size: 2 }).size).toBe(2);
    expect(Iso.labelled(Light).from({ size: 1, tags: [] }).theme).toBe('light');
  });

  test('is found though the constructor makes other case classes', () => {
    class Owned extends Settings {
      readonly owner = new User(1, 'a').copy({ id: 2 });
      override theme = 'light';
    }
    expect(() => new Owned(1, 'light', []).copy({ theme: 'dark' })).toThrow("Owned overwrites its field 'theme'");
  });

  test('is not confused with tidying that happens to restore the old value', () => {
    class Before extends Settings {
      constructor(size: number, theme: string | undefined, tags: string[]) {
        super(Math.min(size, 10), theme === 'dark' ? theme : 'light', tags);
      }
    }
    class After extends Settings {
      override readonly size: number;
      constructor(size: number, theme: string | undefined, tags: string[]) {
        super(size, theme, tags);
        this.size = Math.min(size, 10);
      }
    }
    expect(new Before(10, 'light', []).copy({ size: 11, theme: 'pink' })).toStrictEqual(new Before(10, 'light', []));
    expect(new After(10, 'light', []).copy({ size: 11 }).size).toBe(10);
  });
});

describe('a constructor that copies its arguments', () => {
  class Money {
    constructor(readonly cents: number) {}
  }
  const startOfDay = (date: Date): Date => new Date(date.toISOString().slice(0, 10));

  test.each<[string, (value: never) => unknown, unknown, unknown]>([
    ['dates', (date: Date) => new Date(date), new Date(1), new Date(2)],
    ['tidied dates', startOfDay, new Date(1e9), new Date(2e9)],
    ['arrays', (list: number[]) => [...list], [1], [2]],
    ['maps', structuredClone, new Map([[1, 1]]), new Map([[1, 2]])],
    ['instances', (money: Money) => new Money(money.cents), new Money(1), new Money(2)],
  ])('keys in the wrong order are noticed for %s', (_, copyOf, first, second) => {
    class Span {
      readonly start: unknown;
      readonly end: unknown;
      constructor(start: unknown, end: unknown) {
        this.start = copyOf(start as never);
        this.end = copyOf(end as never);
      }
    }
    expect(Iso.ofClass(Span, 'start', 'end').from([first, second])).toStrictEqual(new Span(first, second));
    expect(() => Iso.ofClass(Span, 'end', 'start').from([first, second])).toThrow(
      "Iso.ofClass: the constructor of Span does not take 'end' at position 0",
    );
  });

  test('may also sort them, or stamp the time', () => {
    let now = 100;
    class Span extends caseClass<{ start: Date; end: Date; changed: Date }>()('start', 'end', 'changed') {
      constructor(start: Date, end: Date) {
        super(new Date(Math.min(+start, +end)), new Date(Math.max(+start, +end)), new Date(now++));
      }
    }
    const { start, end } = new Span(new Date(1), new Date(2)).copy({ start: new Date(3) });
    expect([start, end]).toEqual([new Date(2), new Date(3)]);
  });
});
