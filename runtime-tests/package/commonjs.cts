// The main job from a CommonJS module, against the installed package.
import assert = require('node:assert/strict');
import motley = require('motley-ts');
import assertions = require('motley-ts/assert');

const { Iso, Validated, caseClass } = motley;

class Point extends caseClass<{ x: number; label: string }>()('x', 'label') {}

const point = Validated.map(Validated.sequence([Validated.valid(1), Validated.valid('a')]), Iso.ofClass(Point).from);
assertions.assertType(point).is<motley.Validated<Point, never>>();
assert.deepEqual(point, { ok: true, value: new Point(1, 'a') });
