// Jest, with its default settings, can load only CommonJS.
const motley = require('motley-ts');
const manifest = require('motley-ts/package.json');

const { Iso, Validated, Validator, caseClass } = motley;

test('the main job', () => {
  class Point extends caseClass()('x', 'label') {}
  const parts = Validated.sequence([Validated.valid(1), Validated.valid('a')]);
  expect(Validated.map(parts, Iso.ofClass(Point).from)).toStrictEqual({ ok: true, value: new Point(1, 'a') });
});

test('a record validator, plain and compiled', () => {
  const item = Validator.record({ name: Validator.string(), price: Validator.number() });
  for (const validate of [item, Validator.compile(item)]) {
    expect(validate({ name: 'pen', price: 2 })).toEqual({ ok: true, value: { name: 'pen', price: 2 } });
    expect(validate({ price: '2' }).errors.map(({ path }) => path)).toEqual([['name'], ['price']]);
  }
});

const subpaths = Object.keys(manifest.exports).filter((key) => key !== '.' && key !== './package.json');

test.each(subpaths)('%s is the same copy as the root has', (subpath) => {
  const loaded = require(`motley-ts${subpath.slice(1)}`);
  const inRoot = Object.values(motley);
  expect([loaded, ...Object.values(loaded)].some((each) => inRoot.includes(each))).toBe(true);
});
