// Hourly totals of Asterisk's call records in DuckDB SQL: node duckdb-traffic.js FILE
// Prints [hour, bids, seizures, answered, busy, no answer, overflow, congestion, failed, conversation, volume] rows.
import { DuckDBInstance } from '@duckdb/node-api';

const TYPES = {
  start: 'TIMESTAMP',
  answer: 'TIMESTAMP',
  end: 'TIMESTAMP',
  duration: 'INTEGER',
  billsec: 'INTEGER',
};
const COLUMNS =
  'accountcode src dst dcontext clid channel dstchannel lastapp lastdata start answer end duration billsec disposition amaflags uniqueid userfield'
    .split(' ')
    .map((name) => `'${name}': '${TYPES[name] ?? 'VARCHAR'}'`);

// The quickest that we found: one pass sums the calls with the same first and last hour, and those are then split.
const QUERY = `
  WITH calls AS (
    SELECT epoch(start)::BIGINT AS s, epoch(answer)::BIGINT AS a, epoch("end")::BIGINT AS e, disposition,
           answer IS NOT NULL OR dstchannel IS NOT NULL AS seized
    FROM read_csv($file, header = false, auto_detect = false, quote = '"', escape = '"', columns = {${COLUMNS}})
  ), grouped AS MATERIALIZED (
    SELECT s // 3600 AS first, e // 3600 AS last, if(a IS NULL, disposition, 'ANSWERED') AS fate, seized,
           count(*) AS n, sum(e - a) AS talk, sum(s % 3600) AS before, sum(3600 - e % 3600) AS after
    FROM calls GROUP BY ALL
  ), spread AS (
    SELECT *, if(hour = first, n, 0) AS begun
    FROM (SELECT *, unnest(range(first, last + 1)) AS hour FROM grouped)
  )
  SELECT hour::DOUBLE, sum(begun)::DOUBLE, sum(if(seized, begun, 0))::DOUBLE,
    ${["'ANSWERED'", "'BUSY'", "'NO ANSWER'", "'CONGESTION' AND NOT seized", "'CONGESTION' AND seized", "'FAILED'"].map((fate) => `sum(if(fate = ${fate}, begun, 0))::DOUBLE`)},
    coalesce(sum(if(hour = first, talk, 0)), 0)::DOUBLE,
    sum(if(seized, n * 3600 - if(hour = first, before, 0) - if(hour = last, after, 0), 0))::DOUBLE
  FROM spread GROUP BY hour ORDER BY hour`;

const connection = await (await DuckDBInstance.create()).connect();
console.log(JSON.stringify((await connection.runAndReadAll(QUERY, { file: process.argv[2] })).getRows()));
