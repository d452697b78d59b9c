/** The kinds of `Details` that only the validators of Parse give. */
export type ParseDetails = { readonly kind: 'repeated' };
