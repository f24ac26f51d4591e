import { tried } from '../../../../../model/errors.ts';
import { masked } from '../../../../../model/sql-shape.ts';

/** The bytes of the types that are whole numbers. */
const INTEGERS: Record<number, number> = { 1: 1, 2: 2, 13: 2, 3: 4, 9: 4, 8: 8 };
const TYPE = { float: 4, double: 5, dates: [7, 10, 12] };
/** The command, the statement's number, its flags and a count of iterations. */
const HEADER = 10;

/** Where a number of variable length ends. */
export function after(bytes: Buffer, at: number): number {
  return at + ({ 252: 3, 253: 4, 254: 9 }[bytes.readUInt8(at)] ?? 1);
}

/** The bytes that follow their own length, and where they end. */
function textAt(bytes: Buffer, at: number): [Buffer, number] {
  const start = after(bytes, at);
  const end =
    start + (start === at + 1 ? bytes.readUInt8(at) : bytes.readUIntLE(at + 1, Math.min(6, start - at - 1)));
  return [bytes.subarray(start, end), end];
}

function valueAt(bytes: Buffer, at: number, type: number): [unknown, number] {
  const size = INTEGERS[type];
  if (size) return [bytes.readIntLE(at, Math.min(size, 6)), at + size];
  if (type === TYPE.float) return [bytes.readFloatLE(at), at + 4];
  if (type === TYPE.double) return [bytes.readDoubleLE(at), at + 8];
  const [text, end] = textAt(bytes, at);
  if (!TYPE.dates.includes(type) || text.length < 4) return [text.toString(), end];
  const [month, day, hours = 0, minutes = 0, seconds = 0] = text.subarray(2);
  return [`${text.readUInt16LE()}-${month}-${day} ${hours}:${minutes}:${seconds}`, end];
}

function read(bytes: Buffer, count: number, named: boolean): unknown[] | undefined {
  const nulls = named ? after(bytes, HEADER) : HEADER;
  let at = nulls + Math.ceil(count / 8);
  // A driver may leave out types that it has sent before.
  if (bytes[at++] !== 1) return undefined;
  const types = Array.from({ length: count }, () => {
    const type = bytes.readUInt8(at);
    at = named ? textAt(bytes, at + 2)[1] : at + 2;
    return type;
  });
  return types.map((type, index) => {
    if (bytes.readUInt8(nulls + (index >> 3)) & (1 << (index % 8))) return null;
    const [value, end] = valueAt(bytes, at, type);
    at = end;
    return value;
  });
}

/** The values with which a prepared statement is executed. Where they cannot be read, their bytes stand for them. */
export function parametersIn(command: Buffer, statement: string, named: boolean): unknown[] {
  const count = masked(statement.replaceAll('?', '\0'), 'mysql').split('\0').length - 1;
  return count > 0 ? (tried(() => read(command, count, named)) ?? [command.subarray(HEADER)]) : [];
}
