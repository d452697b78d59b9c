import * as HMap from 'motley-ts/hmap';

declare const options: HMap.HMap<['host', string] | ['port', number]>;

HMap.get(options, /*|*/ 'host'); // completes: host, port
HMap.has(options, /*|*/ 'host'); // completes: host, port
HMap.remove(options, /*|*/ 'host'); // completes: host, port
HMap.set(options, /*|*/ 'port', 80); // completes: host, port
HMap.of<['host', string] | ['port', number]>([/*|*/ 'port', 80]); // completes: host, port

export const retries = HMap.key<number>('retries'); // hover: HMap.Key<number>
export const count = HMap.get(options, retries); // hover: number | undefined
