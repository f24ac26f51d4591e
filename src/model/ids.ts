/** A part of a path or of a key. The marks of a template, as in `:id`, `{id}` and `${}`, are no part of one. */
export const SEGMENT = /[^:/|{},[\]<>$* ]+/g;

/** A path without its query, or a key, with `*` for each segment that has a digit in it and is no version. */
export function withoutIds(text: string): string {
  const bare = text.startsWith('/') ? text.replace(/[?#].*/s, '') : text;
  return bare.replace(SEGMENT, (segment) =>
    /\d/.test(segment) && !/^v\d{1,2}$/.test(segment) ? '*' : segment,
  );
}
