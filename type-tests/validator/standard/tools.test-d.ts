// The only type test that loads these packages, since they are costly to check.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi, type StandardSchemaV1Issue } from '@tanstack/form-core';
import type { TRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { asSchema, type Schema, tool } from 'ai';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { caseClass, Iso, Parse } from 'motley-ts';
import { assertType } from 'motley-ts/assert';
import * as V from 'motley-ts/validator';
import { useForm } from 'react-hook-form';
import { type inferRouterInputs, initTRPC as initTRPC11 } from 'trpc-server-11.0';

class Visit extends caseClass<{ name: string; on: Date; guests: number }>()('name', 'on', 'guests') {}
const visit = V.map(
  V.record({ name: V.string(), on: V.isoDate(), guests: V.withDefault(V.integer(), 1) }),
  Iso.labelled(Visit).from,
);
const schema = V.standard(visit, { defaults: ['guests'] });
type Body = { name: string; on: string; guests?: number };

// tRPC
const t = initTRPC.create();
const router = t.router({ book: t.procedure.input(schema).mutation(({ input }) => assertType(input).is<Visit>()) });
declare const client: TRPCClient<typeof router>;
void client.book.mutate({ name: 'a', on: '2027-01-05' });
// @ts-expect-error a misspelt key
void client.book.mutate({ name: 'a', on: '2027-01-05', guest: 2 });
// @ts-expect-error a missing key
void client.book.mutate({ name: 'a' });

const t11 = initTRPC11.create();
const router11 = t11.router({
  book: t11.procedure.input(schema).mutation(({ input }) => assertType(input).is<Visit>()),
});
declare const sent11: inferRouterInputs<typeof router11>['book'];
assertType(sent11).is<Body>();

// Hono
const query = V.standard(Parse.fields({ page: Parse.integer() }));
const app = new Hono()
  .post('/visits', sValidator('json', schema), (c) => c.json({ isVisit: c.req.valid('json') satisfies Visit }))
  .get('/visits', sValidator('query', query), (c) => c.json({ page: c.req.valid('query').page satisfies number }));
const { visits } = hc<typeof app>('/');
void visits.$post({ json: { name: 'a', on: '2027-01-05' } });
// @ts-expect-error a misspelt key
void visits.$post({ json: { name: 'a', on: '2027-01-05', guest: 2 } });
// @ts-expect-error a value of the wrong type
void visits.$post({ json: { name: 'a', on: 5 } });
void visits.$get({ query: { page: '2' } });
// @ts-expect-error a misspelt key
void visits.$get({ query: { pages: '2' } });

// react-hook-form
const hookForm = useForm({ resolver: standardSchemaResolver(schema) });
assertType(hookForm.getValues()).is<Body>();
hookForm.handleSubmit((submitted) => assertType(submitted).is<Visit>());
// @ts-expect-error a misspelt key
hookForm.register('guest');
// @ts-expect-error the input type of a bare validator is `unknown`
standardSchemaResolver(visit);

// TanStack Form
const defaultValues = { name: '', on: '', guests: 1 };
const form = new FormApi({ defaultValues, validators: { onChange: V.standard(visit) } });
assertType(form.state.errorMap.onChange).is<Record<string, StandardSchemaV1Issue[]> | undefined>();
// @ts-expect-error the form's values are not the validator's input
new FormApi({ defaultValues: { ...defaultValues, guests: '1' }, validators: { onChange: V.standard(visit) } });

// The AI SDK
assertType(asSchema(schema)).is<Schema<Visit>>();
tool({ inputSchema: schema, execute: (input) => assertType(input).is<Visit>() });
