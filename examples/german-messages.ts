// Every built-in message in German. The catalogue has one entry for each kind of `Details`, so the compiler reports a kind
// that it lacks, and each entry gets the details of its own kind.
import { Coproduct, Parse, Validator as V } from 'motley-ts';

const quoted = (values: readonly unknown[]): string => values.map((value) => `„${String(value)}“`).join(', ');
const number = (value: number | bigint): string => value.toLocaleString('de-DE', { maximumFractionDigits: 20 });
const day = (date: Date): string => date.toLocaleDateString('de-DE', { dateStyle: 'long', timeZone: 'UTC' });
const amount = (count: number, unit: 'character' | 'item'): string =>
  `${number(count)} ${unit === 'character' ? 'Zeichen' : count === 1 ? 'Eintrag' : 'Einträge'}`;

const kinds = {
  string: 'Text',
  text: 'Text',
  number: 'eine Zahl',
  bigint: 'eine ganze Zahl',
  boolean: 'ein Wahrheitswert',
  date: 'ein Datum',
  array: 'eine Liste',
  list: 'eine Liste',
  object: 'ein Objekt',
  group: 'eine Gruppe von Feldern',
  sized: 'Text oder eine Liste',
};

export function german(_issue: V.Issue, details: V.Details): string | undefined {
  return Coproduct.match(details, 'kind', {
    // Words of your own stay as they are.
    custom: () => undefined,

    required: () => 'Pflichtfeld',
    type: ({ expected }) => `Erwartet wird ${kinds[expected]}`,
    finite: () => 'Muss eine endliche Zahl sein',
    integer: () => 'Muss eine ganze Zahl sein',
    safeInteger: () => 'Hat zu viele Stellen',
    choice: ({ choices }) => `Erlaubt: ${quoted(choices)}`,
    min: ({ limit }) => (limit instanceof Date ? `Frühestens am ${day(limit)}` : `Mindestens ${number(limit)}`),
    max: ({ limit }) => (limit instanceof Date ? `Spätestens am ${day(limit)}` : `Höchstens ${number(limit)}`),
    minLength: ({ limit, unit }) => `Mindestens ${amount(limit, unit)}`,
    maxLength: ({ limit, unit }) => `Höchstens ${amount(limit, unit)}`,
    pattern: () => 'Hat nicht das verlangte Format',
    tupleLength: ({ expected }) => `Muss genau ${amount(expected, 'item')} haben`,
    invalidDate: () => 'Ist kein gültiges Datum',
    isoDate: () => 'Erwartet wird ein Datum wie 2027-01-31',
    isoDateTime: () => 'Erwartet wird ein Zeitpunkt wie 2027-01-31T09:30:00Z',
    unknownKey: () => 'Unbekanntes Feld',
    repeatedKey: () => 'Dieser Schlüssel kommt schon vor',
    tooDeep: ({ limit }) => `Ist tiefer als ${number(limit)} Ebenen verschachtelt`,
    tooManyIssues: ({ limit }) => `Enthält mehr als ${number(limit)} Fehler`,

    // The rest come only from Parse.
    repeated: () => 'Wurde mehrfach angegeben',
    yesOrNo: () => 'Erwartet wird ein Ja oder Nein',
    letterCase: ({ choices }) => `Die Groß- und Kleinschreibung entscheidet: ${quoted(choices)}`,
    number: () => 'Muss eine Zahl sein',
    decimalMark: ({ mark }) => `Vor den Nachkommastellen muss „${mark}“ stehen`,
    ambiguousMark: ({ mark }) => `Unklar, ob „${mark}“ Tausender oder Nachkommastellen abtrennt`,
    precision: ({ problem }) =>
      ({
        tooLarge: 'Ist zu groß',
        nearZero: 'Liegt zu nah an null',
        tooManyDigits: 'Hat zu viele Stellen',
        rounded: 'Wurde womöglich gerundet; bitte alle Stellen angeben',
      })[problem],
    date: () => 'Muss ein Datum sein',
    dateOrder: ({ first }) => `Der ${first === 'day' ? 'Tag' : 'Monat'} muss zuerst stehen`,
    impossibleDate: ({ part }) =>
      ({
        day: 'Diesen Tag gibt es nicht',
        weekday: 'Der Wochentag passt nicht zum Datum',
        time: 'Diese Uhrzeit gibt es nicht',
      })[part],
    ambiguousDate: ({ unclear }) =>
      ({
        order: 'Die Reihenfolge von Tag und Monat ist unklar',
        layout: 'Das Datum lässt sich auf mehrere Arten lesen',
        century: 'Bitte das Jahr vierstellig angeben',
        timeZone: 'Die Zeitzone fehlt',
      })[unclear],
    url: ({ problem }) =>
      ({
        spaces: 'Die Adresse darf keine Leerzeichen enthalten',
        twoProtocols: 'Die Adresse nennt zwei Protokolle',
        host: 'Server oder Port der Adresse sind ungültig',
      })[problem],
    protocol: ({ protocols }) => `Die Adresse muss mit ${protocols.map((name) => `${name}:`).join(' oder ')} beginnen`,
    longHost: ({ limit }) => `Der Servername hat mehr als ${amount(limit, 'character')}`,
    fieldName: () => 'Das Formular enthält einen ungültigen Feldnamen',
    nameLimit: ({ limit }) => `Die Feldnamen überschreiten die Grenze von ${number(limit)}`,
  });
}

const booking = V.withMessage(
  Parse.fields({
    name: V.pipe(Parse.text(), V.minLength(2)),
    guests: V.pipe(Parse.integer(), V.min(1), V.max(8)),
    arrival: V.pipe(Parse.date({ locale: 'de-DE' }), V.min(new Date('2027-03-01'))),
    room: Parse.oneOf('Einzel', 'Doppel'),
    phone: Parse.text(),
    postcode: V.withMessage(V.pipe(Parse.text(), V.pattern(/^\d{5}$/)), 'Bitte fünf Ziffern angeben'),
  }),
  german,
);

const result = booking(new URLSearchParams('name=A&guests=zwei&arrival=28.2.2027&room=Suite&postcode=123'));
console.log(result.ok ? result.value : V.formatIssues(result.errors));
