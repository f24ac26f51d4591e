import debounce from 'lodash/debounce';
import { render } from 'preact';
import { useState } from 'preact/hooks';
import { ProductCard } from './product-card.jsx';

function Catalogue({ products }) {
  const [query, setQuery] = useState('');
  const shown = products.filter(({ name }) => name.toLowerCase().includes(query));
  const search = debounce((event) => setQuery(event.target.value.toLowerCase()), 100);
  return (
    <>
      <input type="search" aria-label="Search" onInput={search} />
      <ul>
        {shown.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
      </ul>
    </>
  );
}

const products = await fetch('/api/products').then((response) => response.json());
render(<Catalogue products={products} />, document.querySelector('main'));
