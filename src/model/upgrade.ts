import { warningFields, type Result } from './result.ts';

/** A stored result in today's terms. Release 1.0 gave warnings no type, so here alone it is read from their words. */
export function upgraded(stored: Result): Result {
  const known = new Map(stored.warningDetails.map(({ message, type }) => [message, type]));
  const typeOf = (message: string): string =>
    known.get(message) ?? (/^[^`]+?:\d+: /.test(message) ? 'file' : 'run');
  return {
    ...stored,
    ...warningFields(stored.warnings.map((message) => ({ type: typeOf(message), message }))),
  };
}
