// Sorts places with a derived ordering: open ones first, and then by path read from its end, the widest region.
import { Derive, caseClass } from 'motley-ts';

class Place extends caseClass<{ path: string[]; open: boolean }>()('path', 'open') {}

const { array, boolean, by, lexicographic, reversed, string } = Derive.ordering;

const openFirst = by((place: Place) => place.open, reversed(boolean));
const byRegion = by((place: Place) => place.path.toReversed(), array(string));

const places = [
  new Place(['Museum', 'Lyon', 'France'], false),
  new Place(['Harbour', 'Bergen', 'Norway'], true),
  new Place(['Market', 'Paris', 'France'], true),
  new Place(['Library', 'Quito', 'Ecuador'], false),
  new Place(['Paris', 'France'], true),
  new Place(['Park', 'Lyon', 'France'], true),
];

for (const { path, open } of places.toSorted(lexicographic(openFirst, byRegion))) {
  console.log(`${open ? 'open' : 'shut'}  ${path.join(', ')}`);
}
