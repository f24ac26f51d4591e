'use client';
import { useState } from 'react';
import { day } from './day.js';

export function Today() {
  const [time, setTime] = useState(0);
  return <button onClick={() => setTime(Date.now())}>{day(time)}</button>;
}
