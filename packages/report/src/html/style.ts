export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b2230; --soft: #5b6577; --rule: #e0e4ea;
  --up: #1a7f4b; --main: #1f62c9; --beside: #b86a00; --loss: #c9372c; --gap: #aab2c0; --note: #fff6e0; }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #10141b; --card: #191f2a; --ink: #e7ebf2; --soft: #9aa5b8; --rule: #2c3545;
    --up: #4cc38a; --main: #6aa7ff; --beside: #f0ad4e; --loss: #f4766b; --gap: #566176; --note: #332b16; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
main { max-width: 1080px; margin: 0 auto; padding: 28px 20px; }
h1, h2, h3, p, figure, dl, dd, ul { margin: 0; }
h1, h2 { font-size: 24px; line-height: 1.25; }
h3 { font-size: 15px; }
a { color: var(--main); }
main, article { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; }
article + article, section + article { margin-top: 28px; }
section, figure { background: var(--card); border: 1px solid var(--rule); border-radius: 10px; padding: 18px 20px; }
.soft, dt, th, figcaption, footer { color: var(--soft); }
dt, th, figcaption, footer, .legend, .small { font-size: 13px; }
.headline { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 12px 40px; align-items: center; }
.figure { font-size: 52px; font-weight: 700; line-height: 1.1; letter-spacing: -0.02em; white-space: nowrap; }
ul { padding-left: 18px; }
li + li { margin-top: 4px; }
.facts { grid-column: 1 / -1; display: grid; grid-template-columns: repeat(auto-fill, minmax(170px, 1fr)); gap: 10px 20px;
  border-top: 1px solid var(--rule); padding-top: 14px; }
.facts dd { font-weight: 600; }
.facts small { font-weight: 400; color: var(--soft); white-space: nowrap; }
h3 + ul { margin-top: 6px; }
.warnings { background: var(--note); }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); gap: 16px; }
.method { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 4px 16px; margin-top: 8px; font-size: 13px; }
.method dt { white-space: nowrap; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; margin: 6px 0; font-variant-numeric: tabular-nums; }
th, td { padding: 6px 18px 6px 0; text-align: left; vertical-align: top; white-space: nowrap; border-bottom: 1px solid var(--rule); }
th { font-weight: 500; }
th:last-child, td:last-child { padding-right: 0; }
tbody tr:last-child td { border-bottom: 0; }
.right { text-align: right; }
.long { white-space: normal; min-width: 12em; }
.status { font-weight: 600; }
.status.met, .status.pass { color: var(--up); }
.status.missed, .status.fail { color: var(--loss); }
.status.undetermined, .status.inconclusive, .status.unfinished { color: var(--beside); }
.verdict h3 { font-size: 19px; }
.verdict .facts, .verdict ul, .why p { margin-top: 8px; }
.digest { font: 11px/1.5 ui-monospace, Menlo, Consolas, monospace; }
.service table, .service ul { margin-top: 12px; font-size: 13px; }
.service th, .service td { padding: 3px 12px 3px 0; }
.signatures { display: flex; gap: 24px; margin-top: 48px; break-inside: avoid; }
.signatures span { flex: 1; border-top: 1px solid var(--soft); }
summary { cursor: pointer; font-weight: 600; }

.legend { display: flex; flex-wrap: wrap; gap: 0 16px; color: var(--soft); }
.legend span::before { content: ""; display: inline-block; width: 16px; margin-right: 6px; vertical-align: middle; }
.legend .main::before { border-top: 3px solid var(--main); }
.legend .beside::before { border-top: 2px dashed var(--beside); }
.legend .loss::before { height: 10px; background: var(--loss); }
.legend .gap::before { height: 10px; }
.legend .gap::before, .plot .gap { background: repeating-linear-gradient(135deg, var(--gap) 0 1px, transparent 1px 5px); }
.plot { contain: layout; position: relative; height: 210px; margin: 30px 22px 32px 62px; font-size: 12px; }
.plot > *, .plot .x, .plot b { position: absolute; }
.plot b { font-weight: 400; color: var(--soft); white-space: nowrap; }
.plot svg, .plot .xs { inset: 0; width: 100%; height: 100%; }
.plot svg { overflow: visible; clip-path: inset(-5px -5px -3px); }
.plot .y { left: 0; right: 0; border-top: 1px solid var(--rule); }
.plot .y b { right: 100%; top: -10px; padding-right: 8px; }
.plot .x, .plot .marker, .plot i { top: 0; bottom: 0; }
.plot .x { border-left: 1px solid var(--rule); }
.plot .x b { top: 100%; margin-top: 8px; transform: translateX(-50%); }
.plot .marker { border-left: 1px dashed var(--soft); padding-left: 5px; color: var(--soft); white-space: nowrap; }
path { fill: none; stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
path.main { stroke: var(--main); }
path.beside { stroke: var(--beside); stroke-dasharray: 5 4; }
path.loss { fill: var(--loss); fill-opacity: 0.85; }
path.dots { stroke-width: 6; stroke-linecap: round; }
.plot .tip { font-style: normal; }
.plot .tip:hover { background: color-mix(in srgb, var(--ink) 14%, transparent); }
.plot .tip:hover::after { content: attr(data-tip); position: fixed; right: 0; top: -26px; padding: 1px 8px;
  border-radius: 4px; background: var(--ink); color: var(--card); white-space: nowrap; }

.strip { margin: 12px 0; break-inside: avoid; }
.strip p { font-size: 13px; }
.slots { display: flex; gap: 2px; align-items: center; margin-top: 3px; font-size: 12px; color: var(--soft); }
.slots .way { flex: 0 0 62px; }
.slots .skip { padding: 0 4px; }
.strips i { flex: 0 1 14px; height: 20px; border-bottom: 4px solid transparent; background: var(--rule); background-clip: padding-box; }
.strips .legend b { display: flex; gap: 6px; align-items: center; font-weight: 400; }
.strips .legend i { flex: none; width: 10px; height: 14px; }
.strips .up { border-color: var(--up); }
.strips .down { border-color: var(--loss); }
.strips .severe.down { background-color: var(--loss); }
.strips .severe.up { background-color: var(--beside); }
.strips .unseen { background: repeating-linear-gradient(135deg, var(--gap) 0 1px, transparent 1px 4px); border: 0; }
.strips .left-out { background: none; border-color: var(--gap); }

.bars, .map dl { display: grid; grid-template-columns: auto minmax(40%, 1fr); gap: 3px 12px; align-items: center; margin-top: 8px; }
.bars dd, .map dd, .map b { display: flex; align-items: center; font-size: 13px; font-weight: 400; }
.bars i, .map i { height: 14px; }
.bars i, .map b i { flex: none; margin-right: 6px; }
.map b i { width: 14px; }
.map dd i { flex-basis: 0; }
.map .ends { justify-content: space-between; gap: 12px; color: var(--soft); }
.bars .good, .map .good { background: var(--up); }
.bars .bad, .map .bad { background: var(--loss); }
.map .partly { background: var(--beside); }
.map .unseen { background: repeating-linear-gradient(135deg, var(--gap) 0 1px, transparent 1px 4px); }
.map .left-out { background: var(--rule); }
.traffic .facts:first-child { border: 0; padding: 0; }
.traffic h3 + .facts { margin-top: 8px; }
.hours td { padding-block: 2px; border: 0; }
.hours .bar { width: 100%; min-width: 40px; vertical-align: middle; }
.hours i { display: block; height: 14px; background: var(--main); }

@media (max-width: 640px) {
  .slots { gap: 1px; }
  main { padding: 18px 10px; }
  section, figure { padding: 14px; }
  .headline { grid-template-columns: minmax(0, 1fr); }
  .figure { font-size: 42px; }
  .facts { grid-template-columns: 1fr 1fr; }
  .plot { height: 180px; margin-right: 14px; margin-left: 56px; }
  .crowded .x:nth-child(even) b { display: none; }
  th, td { padding-right: 8px; font-size: 12px; white-space: normal; overflow-wrap: normal; }
  .long { min-width: 6em; overflow-wrap: anywhere; }
}
@page { margin: 14mm; }
@media print {
  :root { color-scheme: light; --page: #fff; print-color-adjust: exact; }
  body { font-size: 12px; }
  main { padding: 0; }
  .pair { grid-template-columns: 1fr 1fr; }
  .facts { grid-template-columns: repeat(auto-fill, minmax(118px, 1fr)); gap: 6px 12px; }
  dt, th, figcaption, footer, .legend, .small, .method { font-size: 11px; }
  .facts small { white-space: normal; }
  .plot { height: 140px; font-size: 10px; }
  main, article { display: block; }
  main > *, article > * { margin-bottom: 10px; }
  section, figure { padding: 12px 14px; }
  th, td { padding-block: 3px; }
  .service table { font-size: 9px; }
  .service ul { font-size: 11px; }
  .service th, .service td { padding: 2px 6px 2px 0; font-size: 9px; }
  .signatures { margin-top: 48px; }
  h2, h3 { break-after: avoid; }
  figure, .headline, .verdict, .service, .method, tr { break-inside: avoid; }
  article + article, section + article { break-before: page; margin-top: 0; }
  details:not([open]), section:has(> details:only-child:not([open])) { display: none; }
}
`;
