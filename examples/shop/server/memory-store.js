const catalogue = Array.from({ length: 300 }, (_, id) => ({
  id,
  name: `Garden tool ${id}`,
  cents: 500 + ((id * 37) % 4000),
  deliveryMs: (1 + (id % 5)) * 86_400_000,
}));

export async function products() {
  return catalogue;
}

export async function ordersOf(customer) {
  return Array.from({ length: 20 }, (_, id) => {
    const { name, cents } = catalogue[(customer * 20 + id) % catalogue.length];
    return { id, name, cents };
  });
}
