import { expect, test } from '@jest/globals';
import { sqlShape } from '../../src/model/sql-shape.ts';

test.each([
  [
    'postgres',
    "SELECT a1 FROM t2 WHERE b = 'it''s' AND c IN ($1, $2, 3.5);",
    'SELECT a1 FROM t2 WHERE b = ? AND c IN (?)',
  ],
  [
    'postgres',
    String.raw`select E'a\'b', 1 from "T 1" /* key=x */ where d = $k$ $$ $k$`,
    'select ? from "T 1" where d = ?',
  ],
  ['postgres', "insert into t values (1, 'a'), (2, 'b')", 'insert into t values (?)'],
  ['postgres', "select * from t where token = 'cut sho", 'select * from t where token = ?'],
  ['postgres', `select ${'long_column, '.repeat(9)}id from t`, 'select … from t'],
  ['postgres', 'SAVEPOINT s140_x2', 'SAVEPOINT ?'],
  [
    'mysql',
    'select `a 1` from t where b = "x\\"y" and c = 0xFF # note',
    'select `a 1` from t where b = ? and c = ?',
  ],
])('%s: %s', (dialect, statement, shape) => {
  expect(sqlShape(statement, dialect)).toBe(shape);
});
