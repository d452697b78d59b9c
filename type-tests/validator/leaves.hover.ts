// The compiler does not count the union of an enum's members as identical to the enum, so these are no `assertType`.
import * as V from 'motley-ts/validator';

enum Speed {
  Slow,
  Fast,
}
enum Mixed {
  One = 1,
  Text = 'text',
}

export const speed = V.withDefault(V.enumOf(Speed), Speed.Slow); // hover: V.Validator<unknown, Speed, V.Issue, unknown>
export const mixed = V.enumOf(Mixed, 'Choose one'); // hover: V.Validator<unknown, Mixed, V.Issue, unknown>
