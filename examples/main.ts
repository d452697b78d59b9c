// Raw text becomes a case class of 16 fields: each field is checked, `sequence` gathers the results into one tuple or a
// list of every error, and an Iso turns the tuple into the object.
import { Iso, Parse, Validated, Validator, caseClass } from 'motley-ts';

interface Fields {
  id: number;
  title: string;
  kind: 'flat' | 'house';
  city: string;
  postcode: string;
  rooms: number;
  floor: number;
  area: number;
  rentCents: bigint;
  currency: 'EUR' | 'USD';
  furnished: boolean;
  pets: boolean;
  availableFrom: Date;
  photos: URL;
  features: string[];
  note?: string;
}

class Listing extends caseClass<Fields>()(
  'id',
  'title',
  'kind',
  'city',
  'postcode',
  'rooms',
  'floor',
  'area',
  'rentCents',
  'currency',
  'furnished',
  'pets',
  'availableFrom',
  'photos',
  'features',
  'note',
) {}

const positive = Validator.pipe(Parse.integer(), Validator.min(1));

function readListing(raw: Readonly<Record<string, string>>): Validated<Listing, string> {
  const field = <A>(name: keyof Fields, parse: (text: unknown) => Validated<A, { message: string }>) =>
    Validated.mapErrors(parse(raw[name]), ({ message }) => `${name}: ${message}`);

  const fields = Validated.sequence([
    field('id', positive),
    field('title', Validator.pipe(Parse.text(), Validator.maxLength(40))),
    field('kind', Parse.oneOf('flat', 'house')),
    field('city', Parse.text()),
    field('postcode', Validator.pipe(Parse.text(), Validator.pattern(/^\d{5}$/))),
    field('rooms', positive),
    field('floor', Parse.integer()),
    field('area', Parse.number()),
    field('rentCents', Validator.map(positive, BigInt)),
    field('currency', Parse.oneOf('EUR', 'USD')),
    field('furnished', Parse.boolean()),
    field('pets', Parse.boolean()),
    field('availableFrom', Parse.date()),
    field('photos', Parse.url()),
    Validated.valid(raw.features?.split(',') ?? []),
    Validated.valid(raw.note),
  ]);

  // Leave a field out, or swap two of different types, and this line stops compiling.
  return Validated.map(fields, Iso.ofClass(Listing).from);
}

const good = {
  id: '17',
  title: ' Bright flat by the park ',
  kind: 'flat',
  city: 'Lyon',
  postcode: '69006',
  rooms: '3',
  floor: '2',
  area: '71.5',
  rentCents: '125000',
  currency: 'EUR',
  furnished: 'yes',
  pets: 'no',
  availableFrom: '2027-03-01',
  photos: 'https://example.com/listings/17',
  features: 'balcony,lift',
};
const bad = {
  ...good,
  kind: 'castle',
  city: '',
  postcode: '69',
  rooms: '0',
  area: 'large',
  availableFrom: '2027-02-30',
};

for (const [name, raw] of Object.entries({ good, bad })) {
  const listing = readListing(raw);
  if (listing.ok) {
    console.log(`The ${name} input gives:`);
    for (const key of Listing.fields)
      console.log(`  ${key}:`, key === 'photos' ? listing.value.photos.href : listing.value[key]);
  } else {
    console.log(`The ${name} input has ${listing.errors.length} errors:`);
    for (const error of listing.errors) console.log(`  ${error}`);
  }
}
