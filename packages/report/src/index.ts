export { renderCsv } from './csv.ts';
export { renderHtml } from './html/page.ts';
export { renderJson } from './json.ts';
export { printable } from './printable.ts';
export { renderTable, renderTerminal, type TerminalOptions } from './terminal.ts';
