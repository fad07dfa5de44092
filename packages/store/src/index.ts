export { addressFileIn, type DuckdbOptions, openDuckdbStore, storeFileIn } from './duckdb/duckdb-store.ts';
export * from './store.ts';
