export { addressFileIn, storeFileIn } from './duckdb/data-directory.ts';
export { type DuckdbOptions, openDuckdbStore } from './duckdb/duckdb-store.ts';
export * from './store.ts';
