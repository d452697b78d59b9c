import * as Lens from 'motley-ts/lens';

interface Order {
  id: number;
  address?: { city: string; zip: string };
  items: { sku: string; qty: number }[];
}

Lens.path<Order>()(/*|*/ 'id'); // completes: id, address, items
Lens.path<Order>()('address', /*|*/ 'zip'); // completes: city, zip
Lens.path<Order>()('items', 0, /*|*/ 'qty'); // completes: sku, qty
Lens.path<Order>()(/*|*/ 'address', 'zip'); // completes: id, address, items
