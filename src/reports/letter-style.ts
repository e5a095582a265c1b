export const LETTER_STYLE = `
@page { size: letter; margin: 0.8in; }
body { margin: 0; color: #1a1a1a; background: #fff; font: 10.5pt/1.4 Georgia, "Times New Roman", serif; }
article + article { break-before: page; }
h1 { margin: 1.4em 0 0.6em; font-size: 13pt; }
h2 { margin: 1.6em 0 0.2em; font-size: 11.5pt; }
h2, .request { break-after: avoid; }
.request { margin: 0 0 0.5em; }
mark { background: #fff3bf; color: inherit; }
table { border-collapse: collapse; font: 9pt/1.35 "Segoe UI", Arial, sans-serif; }
th, td { padding: 4pt 6pt; border-bottom: 0.5pt solid #bbb; text-align: left; vertical-align: top; }
th { border-bottom: 1pt solid #1a1a1a; }
td, li { overflow-wrap: break-word; }
tr, .signature { break-inside: avoid; }
small { display: block; color: #555; font-size: 8pt; }
.brief { width: 75%; margin: 0.9em 0; }
.items { width: 100%; table-layout: fixed; }
.items th:nth-child(1) { width: 6%; }
.items th:nth-child(2) { width: 23%; }
.items th.money { width: 11%; }
.money { text-align: right; font-variant-numeric: tabular-nums; }
.total { break-before: avoid; }
.total td { border-top: 1pt solid #1a1a1a; border-bottom: 0; font-weight: bold; }
ul, footer { font-size: 9pt; }
footer { margin-top: 1.6em; color: #555; break-before: avoid; }
.advice { padding: 0.7em 1em; background: #fff3bf; font-family: "Segoe UI", Arial, sans-serif; }
@media screen {
  main { max-width: 7in; margin: 2em auto; padding: 0 1em; }
  article + article { margin-top: 3em; padding-top: 2em; border-top: 2pt dashed #999; }
}
@media print {
  .advice { display: none; }
  mark { background: none; }
}
`;
