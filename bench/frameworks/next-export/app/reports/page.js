import { Today } from './today.js';

export default function Reports() {
  return <Today />;
}
