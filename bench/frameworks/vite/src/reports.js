import { day } from './day.js';

export function show(main) {
  main.textContent = day(Date.now());
}
