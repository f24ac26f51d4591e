import { connectTo, send } from './client.ts';
import { type Burst, type Outcome, Tally } from './tally.ts';

/** Each connection sends its next request when the last is answered. */
export async function closedLoop(burst: Burst): Promise<Outcome> {
  const { url, connections, duration, amount = Infinity, settled = false, sampled = false } = burst;
  const tally = new Tally(burst);
  const deadline = performance.now() + duration;
  let left = amount;
  const keepSending = async (): Promise<number> => {
    const client = connectTo(url);
    let served = 0;
    for (; left-- > 0 && (served === 0 || performance.now() < deadline); served++) {
      const { index, prepared } = tally.next();
      tally.add(index, await send(client, prepared, sampled), !settled || served > 0);
    }
    await client.destroy();
    return served;
  };
  const served = await Promise.all(Array.from({ length: connections }, keepSending));
  return { ...tally.finish(), served };
}
