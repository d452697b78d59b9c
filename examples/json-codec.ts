// A type class of your own. Three rules give a JSON codec for nested case classes and a union; a Prism adds URLs.
import { Derive, Is, Iso, Prism, Validated, caseClass } from 'motley-ts';

interface Codec<A> {
  readonly encode: (value: A) => unknown;
  readonly decode: (json: unknown, path: string) => Validated<A, string>;
}
interface Codecs extends Derive.TypeClass {
  readonly instance: Codec<this['value']>;
}

const property = (json: unknown, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(Object(json), key)?.value;

const codec = Derive.typeClass<Codecs>({
  product: (parts, keys) => ({
    encode(values) {
      const encoded = parts.map((part, index) => part.encode(values[index]));
      return keys ? Object.fromEntries(keys.map((key, index) => [key, encoded[index]])) : encoded;
    },
    decode(json, path) {
      if (typeof json !== 'object' || json === null) return Validated.invalid(`${path}: expected an object`);
      const decodeAt = (part: Codec<unknown>, key: PropertyKey) =>
        part.decode(property(json, key), `${path}.${String(key)}`);
      return Validated.sequence(parts.map((part, index) => decodeAt(part, keys?.[index] ?? index)));
    },
  }),
  sum: (cases, labels, caseOf) => ({
    encode: (value) => ({ type: labels[caseOf(value)], value: cases[caseOf(value)]?.encode(value) }),
    decode: (json, path) =>
      cases
        .find((_, index) => labels[index] === property(json, 'type'))
        ?.decode(property(json, 'value'), `${path}.value`) ??
      Validated.invalid(`${path}.type: expected ${labels.join(' or ')}`),
  }),
  project: (iso, instance) => ({
    encode: (value) => instance.encode(iso.to(value)),
    decode: (json, path) => Validated.map(instance.decode(json, path), iso.from),
  }),
});

const leaf = <A>(prism: Prism<unknown, A>, expected: string): Codec<A> => ({
  encode: prism.build,
  decode: (json, path) => Validated.fromNullable(prism.match(json), `${path}: expected ${expected}`),
});

const asText = Prism.fromGuard<unknown>()(Is.string);
const asUrl = Prism.make((href: string) => (URL.canParse(href) ? new URL(href) : undefined), String);
const text = leaf(asText, 'a string');
const number = leaf(Prism.fromGuard<unknown>()(Is.number), 'a number');
const url = leaf(Prism.compose(asText, asUrl), 'a URL');

type Licence = { kind: 'free' } | { kind: 'paid'; cents: number };
class Site extends caseClass<{ name: string; home: URL }>()('name', 'home') {}
class Font extends caseClass<{ family: string; site: Site; licence: Licence }>()('family', 'site', 'licence') {}

const site = codec.via(Iso.labelled(Site), codec.record({ name: text, home: url }));
const licence = codec.tagged('kind', { free: codec.record({}), paid: codec.record({ cents: number }) });
const font = codec.via(Iso.labelled(Font), codec.record({ family: text, site, licence }));

const original = new Font('Sample Sans', new Site('Foundry', new URL('https://example.com')), {
  kind: 'paid',
  cents: 900,
});
const json = JSON.stringify(font.encode(original));
console.log(json);
console.log('round trip:', original.equals(Validated.getOrThrow(font.decode(JSON.parse(json), 'font'))));

const broken = font.decode(
  { family: 7, site: { name: 'Foundry', home: 'nowhere' }, licence: { type: 'rented' } },
  'font',
);
if (!broken.ok) console.log(broken.errors.join('\n'));
