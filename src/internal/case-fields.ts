/** Holds the field names on the prototype of a case class. Registered, so that two copies of the package agree. */
export const fieldsKey: unique symbol = /* @__PURE__ */ Symbol.for('motley-ts.caseClass.fields');

/** The field names of an instance or a prototype of a case class, and `undefined` for any other object. */
export function fieldsOf(value: object): readonly PropertyKey[] | undefined {
  return (value as { [fieldsKey]?: readonly PropertyKey[] })[fieldsKey];
}
