import { open } from 'node:fs/promises';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL = 25;
const CHUNK = 2 ** 18;

/** Empties a file, starts the work that writes to it, and gives `take` each whole line as it is added. */
export async function followLines<T>(
  path: string,
  take: (line: string) => void,
  work: () => Promise<T>,
): Promise<T> {
  const file = await open(path, 'w+', 0o600);
  const [buffer, decoder] = [Buffer.alloc(CHUNK), new StringDecoder()];
  let [isOver, rest] = [false, ''];
  const follow = async (): Promise<void> => {
    for (;;) {
      const isLast = isOver;
      const { bytesRead } = await file.read(buffer);
      const lines = (rest + decoder.write(buffer.subarray(0, bytesRead))).split('\n');
      rest = lines.pop() ?? '';
      lines.forEach(take);
      if (bytesRead > 0) continue;
      if (isLast) return;
      await sleep(POLL);
    }
  };
  const [result] = await Promise.all([
    work().finally(() => (isOver = true)),
    follow().finally(() => file.close()),
  ]);
  return result;
}
