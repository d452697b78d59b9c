import { floor, ours, type UsesWorkload } from '../harness/workload.js';

export default [
  {
    name: 'a case class, built through its Iso and copied',
    preludes: {
      [ours]: "import { caseClass, Iso } from 'motley-ts';",
      [floor]: '',
    },
    use(index) {
      const count = `count${index}`;
      const fields = `{ item: Item; name: string; ${count}: number }`;
      return {
        inputs: 'interface Item { id: number }\ndeclare const item: Item;',
        expected: 'Order',
        contenders: {
          [ours]: `
            class Order extends caseClass<${fields}>()('item', 'name', '${count}') {}
            const result = Iso.ofClass(Order).from([item, 'pen', 1]).copy({ ${count}: 2 });`,
          [floor]: `
            class Order {
              constructor(readonly item: Item, readonly name: string, readonly ${count}: number) {}
              copy(patch: Partial<${fields}>): Order {
                const next = { ...this, ...patch };
                return new Order(next.item, next.name, next.${count});
              }
            }
            const from = (values: ConstructorParameters<typeof Order>): Order => new Order(...values);
            const result = from([item, 'pen', 1]).copy({ ${count}: 2 });`,
        },
      };
    },
  },
] satisfies UsesWorkload[];
