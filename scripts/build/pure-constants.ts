import type { Plugin } from 'rollup';

/** Bundlers drop these unaided. */
const plain = new Set(['Literal', 'Identifier', 'ArrowFunctionExpression', 'FunctionExpression', 'ClassExpression']);

/**
 * Marks the value of each top-level constant as free of side effects, which package.json promises of all our code. A user's
 * bundler could drop a file of src/ whole, but from a module's one file it would keep `const all = [...some]`, unused or not.
 */
export const pureConstants: Plugin = {
  name: 'pure constants',
  transform(code) {
    const values = this.parse(code)
      .body.map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? statement.declarations : []))
      .flatMap(({ init }) =>
        init && !plain.has(init.type) ? [init as unknown as { start: number; end: number }] : [],
      );
    const marked = values.reduceRight(
      (text, { start, end }) =>
        `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`,
      code,
    );
    // Every line keeps its number, so the source map still holds.
    return { code: marked, map: null };
  },
};
