/** On a narrow screen, such as the pane's preview, each line of a schedule becomes a list of labelled figures. */
export const NOTICE_STYLE = `
@page { size: letter; margin: 0.8in; }
body { margin: 0; color: #1a1a1a; background: #fff; font: 11pt/1.4 Georgia, "Times New Roman", serif; overflow-wrap: break-word; }
article + article { break-before: page; }
h1 { margin: 1.2em 0 0.5em; font-size: 14pt; line-height: 1.25; }
h2 { margin: 1.3em 0 0.3em; font-size: 11.5pt; }
h2, h2 + p { break-after: avoid; }
p, ul { margin: 0 0 0.8em; }
p, tbody { break-inside: avoid; }
ul { padding-left: 1.3em; }
mark { background: #fff3bf; color: inherit; }
table { margin-bottom: 0.9em; border-collapse: collapse; font: 9.5pt/1.35 "Segoe UI", Arial, sans-serif; }
th, td { padding: 3pt 5pt; text-align: left; vertical-align: top; }
.facts th { padding: 1pt 14pt 1pt 0; }
.facts td { padding: 1pt 0; }
.schedule { width: 100%; }
.schedule thead th { border-bottom: 1pt solid #1a1a1a; vertical-align: bottom; }
.schedule td { white-space: pre-line; }
.schedule .figure { text-align: right; white-space: pre; font-variant-numeric: tabular-nums; }
.schedule thead .figure { white-space: normal; }
.reason { padding: 0 5pt 5pt; border-bottom: 0.5pt solid #bbb; color: #444; font-size: 9pt; }
.total { break-before: avoid; font-weight: bold; }
footer { margin-top: 1.4em; color: #555; font-size: 9pt; break-before: avoid; }
.advice { padding: 0.7em 1em; background: #fff3bf; font-family: "Segoe UI", Arial, sans-serif; }
@media screen {
  main { max-width: 7in; margin: 1em auto; padding: 0 12px; }
  article + article { margin-top: 3em; padding-top: 2em; border-top: 2pt dashed #999; }
}
@media screen and (max-width: 560px) {
  body { font-size: 14px; }
  table, .reason { font-size: 13px; }
  .schedule thead, .schedule td:empty { display: none; }
  .schedule, .schedule tbody, .schedule tr, .schedule td { display: block; }
  .schedule td { padding: 1px 0; }
  .schedule td:first-child { padding-top: 6px; }
  .schedule .reason { padding-bottom: 8px; }
  .schedule td[data-label], .total tr { display: flex; justify-content: space-between; align-items: baseline; gap: 1em; }
  .schedule td[data-label]::before { content: attr(data-label); color: #555; }
}
@media print {
  .advice { display: none; }
  mark { background: none; }
}
`;
