import { Today } from './today.js';

export const dynamic = 'force-dynamic';

export default function Reports() {
  return <Today />;
}
