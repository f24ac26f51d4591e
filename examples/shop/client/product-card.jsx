import ms from 'ms';

export function ProductCard({ product }) {
  return (
    <li>
      <h2>{product.name}</h2>
      <p>
        €{(product.cents / 100).toFixed(2)}, delivered in {ms(product.deliveryMs, { long: true })}
      </p>
    </li>
  );
}
