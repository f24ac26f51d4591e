// What a client says first tells which kind of service it speaks to. This is loaded into the user's own processes.

export type Spoken = 'postgres' | 'mysql' | 'redis' | 'mongodb' | 'http';

const POSTGRES = { startsTls: 80_877_103, major: 3 };
const MONGODB_OPERATIONS = [2004, 2013];

/** `undefined` for words that only come before those that tell, and `null` for any other protocol. */
export function protocolOf(bytes: Buffer): Spoken | null | undefined {
  const { length } = bytes;
  if (length === 0 || (length === 8 && bytes.readInt32BE(4) === POSTGRES.startsTls)) return undefined;
  if (/^\*\d+\r\n\$/.test(bytes.toString('latin1', 0, 12))) return 'redis';
  if (length < 16) return null;
  if (bytes.readInt32BE(0) === length && bytes.readInt16BE(4) === POSTGRES.major) return 'postgres';
  if (bytes.readInt32LE(0) === length && MONGODB_OPERATIONS.includes(bytes.readInt32LE(12))) return 'mongodb';
  // MySQL's login has a run of zeros after its flags.
  const isPacket = bytes.readUIntLE(0, 3) + 4 === length && bytes[3] === 1 && length >= 36;
  if (isPacket && bytes.subarray(13, 32).every((byte) => byte === 0)) return 'mysql';
  return /^[A-Z]{3,7} \S+ HTTP\/1\.[01]\r\n/.test(bytes.toString('latin1', 0, 16_384)) ? 'http' : null;
}

/** Who a client of PostgreSQL logs in as, and to which database. */
export function postgresLogin(first: Buffer): { user: string; database: string } {
  const words = first.toString('utf8', 8).split('\0');
  const valueOf = (key: string): string | undefined =>
    words.find((_, at) => at % 2 === 1 && words[at - 1] === key);
  const user = valueOf('user') ?? '';
  return { user, database: valueOf('database') ?? user };
}
