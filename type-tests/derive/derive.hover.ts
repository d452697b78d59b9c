import * as Derive from 'motley-ts/derive';

const { show, monoid } = Derive;

export const pair = show.tuple(show.string, show.date); // hover: Derive.Show<readonly [string, Date]>
export const stats = monoid.record({ n: monoid.sum }); // hover: Derive.Monoid<{ n: number }>
export const shape = show.tagged('kind', { line: show.record({ n: show.number }) }); // hover: Derive.Show<{ kind: 'line'; n: number }>
