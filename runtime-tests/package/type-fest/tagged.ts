// The package inlines `Tagged`. A project with its own type-fest must see one type.
import { Validated, Validator } from 'motley-ts';
import { assertType } from 'motley-ts/assert';
import type { GetTagMetadata, Tagged, UnwrapTagged } from 'type-fest';

export const id = Validator.pipe(Validator.integer(), Validator.brand('Id'));

declare const theirs: Tagged<number, 'Id'>;
declare const ours: Validator.Tagged<number, 'Id'>;

export const asOurs: typeof ours = theirs;
export const asTheirs: typeof theirs = ours;
export const validated: Validated<typeof theirs, Validator.Issue> = id(1);
export const kept: ReturnType<typeof id> = Validated.valid(theirs);

// @ts-expect-error Another tag is another type.
export const otherTag: Tagged<number, 'Count'> = ours;
// @ts-expect-error A number has no tag.
export const untagged: typeof ours = 1;

declare const unwrapped: UnwrapTagged<typeof ours>;
declare const unit: GetTagMetadata<Validator.Tagged<number, 'Length', 'cm'>, 'Length'>;
assertType(unwrapped).is<number>();
assertType(unit).is<'cm'>();
