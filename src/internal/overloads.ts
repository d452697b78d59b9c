/** A function with one overload for each member of the union, which returns it. `infer` reads the last ones. */
export type AsOverloads<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overload: infer All,
) => void
  ? All
  : never;
