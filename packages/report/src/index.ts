export { renderCsv } from './csv.ts';
export { renderEstimates } from './estimates.ts';
export { renderExplanation } from './explanation.ts';
export { renderCertificate } from './html/certificate.ts';
export { renderHtml } from './html/page.ts';
export { pretty as renderValue, renderJson } from './json.ts';
export {
  renderClockPlan,
  renderMinimalPlan,
  renderSamplingPlan,
  renderSequentialPlan,
  renderSeries,
} from './plans.ts';
export { printable } from './printable.ts';
export type { TerminalOptions } from './screen.ts';
export { filesOf, STATEMENT_FORMATS, statementTable, type StatementSummary, summaryOf } from './statement.ts';
export { renderTable, renderTerminal } from './terminal.ts';
export {
  describeTestReport,
  namedFacts,
  renderTest,
  testFacts,
  testReportTable,
  testTable,
  titleOfTest,
} from './tests.ts';
export { correctionTable } from './verdicts.ts';
export { renderTrafficCsv, renderTrafficHtml, renderTrafficJson } from './traffic/files.ts';
export { renderTrafficTerminal } from './traffic/terminal.ts';
export { typeTable } from './traffic/wording.ts';
