const NAME = String.raw`([\p{L}_$][\p{L}\d_$]*)`;
/** `function name(`, `class name`, or a method `name(`. */
const DECLARED = new RegExp(
  String.raw`^(?:export\s+)?(?:default\s+)?(?:(?:async|static|get|set)\s+)*(?:(?:function\s*\*?|class)\s*${NAME}|(?!function\b|async\b)${NAME}\s*[(<])`,
  'u',
);
/** `name = ` or `name: `, perhaps with a wrapper such as `memo(` after it. */
const ASSIGNED = new RegExp(
  String.raw`${NAME}\s*(?::[^=]+)?[=:]\s*(?:(?:React\.)?(?:memo|forwardRef|useCallback)\(\s*)?(?:async\s*)?\(?\s*$`,
  'u',
);

/** `name` before the parameters, which is where a profile places a function. */
const BEFORE_PARAMETERS = new RegExp(
  String.raw`(?<![\p{L}\d_$.])(?!(?:function|async)\b)${NAME}\s*(?:<[^(]*>)?$`,
  'u',
);
const NEAR = 200;

/** The name of the function that starts at a column of a line of JavaScript or TypeScript. */
export function functionNameAt(line: string, column: number): string | undefined {
  const [before, after] = [line.slice(Math.max(0, column - NEAR), column), line.slice(column, column + NEAR)];
  const declared = DECLARED.exec(after);
  const preceding = after.startsWith('(') ? BEFORE_PARAMETERS.exec(before)?.[1] : undefined;
  return declared?.[1] ?? declared?.[2] ?? ASSIGNED.exec(before)?.[1] ?? preceding;
}
