// The shell and style of every report: one file, no script, no outside request, laid out for A4.
import { type Content, html, Markup } from '../../charts/markup.js';

const STYLE = `
@page { size: A4; margin: 16mm 15mm 18mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; color: #52606d; } }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { background: #e9edf1; color: #1f2933; font: 13px/1.45 system-ui, sans-serif; }
body { max-width: 880px; margin: 24px auto; padding: 48px 56px; background: #fff; counter-reset: section; overflow-wrap: break-word; }
h1 { margin: 2px 0 6px; font-size: 1.8rem; line-height: 1.2; }
h2 { margin: 2.2rem 0 .7rem; padding-bottom: 4px; border-bottom: 1.5px solid; font-size: 1.2rem; break-after: avoid; }
h2::before { counter-increment: section; content: counter(section); display: inline-block; width: 2.3rem; color: #0b5cad; }
p { margin: .5rem 0; }
h2 + p { break-inside: avoid; break-after: avoid; }
.kicker { margin: 0; color: #0b5cad; font-size: .85rem; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
.muted { color: #52606d; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 10px 3px 0; border-bottom: 1px solid #e1e6eb; text-align: left; vertical-align: baseline; }
td:last-child, th:last-child { padding-right: 0; }
thead th { border-color: #9aa5b1; color: #52606d; font-size: .85rem; font-weight: 600; }
tr, figure, .banner, .closing, .together, .fields { break-inside: avoid; }
tr.group { break-after: avoid; }
tr.group th { padding-top: 10px; color: #0b5cad; }
tr.group th::first-letter { text-transform: uppercase; }
tr.changed td { background: #fff6dd; }
.name { max-width: 16rem; }
.number { padding-right: 5px; text-align: right; white-space: nowrap; }
td.number { font-weight: 600; }
.unit { white-space: nowrap; }
.tag { color: #8a5300; font-size: .85rem; width: 6.5rem; }
.banner { margin: 1rem 0; padding: 8px 14px; border-left: 4px solid #7b8794; background: #f2f4f7; }
.banner ul { margin: 4px 0; padding-left: 1.2rem; }
.banner.pass { border-color: #1d7a46; background: #eaf6ee; }
.banner.warn { border-color: #c77700; background: #fff6dd; }
.banner.fail { border-color: #b42318; background: #fdeceb; }
.verdict { font-weight: 700; text-align: right; }
.verdict.pass { color: #1d7a46; }
.verdict.fail { color: #b42318; }
.together tr:first-child td { padding-top: 7px; border: 0; }
.formula { padding: 0 0 7px; color: #52606d; font-size: .92rem; }
.bar { position: relative; width: 120px; height: 9px; background: linear-gradient(90deg, #e1e6eb 80%, transparent 80%); }
.bar div { height: 100%; background: #1d7a46; }
.bar.fail div { background: #b42318; }
.bar::after { content: ""; position: absolute; top: -3px; bottom: -3px; left: 80%; border-left: 1.5px solid #1f2933; }
.fields { display: flex; gap: 24px; margin: 1rem 0 0; }
.fields > div { flex: 1; min-width: 0; }
.fields dt { color: #52606d; font-size: .85rem; }
.fields dd { margin: 0; font-weight: 600; }
.title-block { margin: 1rem 0; border: 1.5px solid; }
.title-block .fields { gap: 0; margin: 0; }
.title-block .fields > div { flex: auto; padding: 4px 10px; }
.title-block .fields > div + div { border-left: 1px solid #9aa5b1; }
.title-block .blanks { height: 4.2rem; border-top: 1px solid #9aa5b1; }
.title-block .blanks > div { flex: 1; }
.beside { padding-left: 2rem; }
th.short { white-space: nowrap; }
.whole { display: inline-block; }
code, pre { font: .85rem/1.35 ui-monospace, monospace; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; }
figure { margin: 0 0 1.3rem; }
.after-table { margin-top: 1.3rem; }
figcaption { font-weight: 600; }
svg { display: block; width: 100%; height: auto; }
.diagram svg { max-height: 135mm; }
.diagram text { paint-order: stroke; stroke: #fff; stroke-width: 3px; stroke-opacity: .85; stroke-linejoin: round; }
.legend { display: flex; flex-wrap: wrap; gap: 0 20px; margin: 2px 0 0; padding: 0; list-style: none; font-size: .88rem; }
.legend li { max-width: 100%; }
.legend svg { display: inline; width: 24px; height: 8px; margin-right: 5px; }
@media screen and (max-width: 700px) { body { margin: 0; padding: 20px 14px; } section { overflow-x: auto; } }
@media print { details { display: none; } html { background: none; font-size: 8.5pt; } body { max-width: none; margin: 0; padding: 0; } }
`;

export function page(title: string, body: Content, extraStyle = ''): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(STYLE + extraStyle)}</style>
</head>
<body>
${body}
</body>
</html>
`.text;
}

/** Numbered by the style, in order. */
export function section(title: string, body: Content): Markup {
  return html`<section><h2>${title}</h2>\n${body}</section>\n`;
}

export function banner(tone: 'pass' | 'warn' | 'fail' | 'plain', headline: string, detail?: Content): Markup {
  return html`<div class="banner ${tone}"><strong>${headline}</strong> ${detail}</div>\n`;
}

/** A row of labelled values, as in a drawing's title block. */
export function fields(entries: Readonly<Record<string, string>>, style = ''): Markup {
  const cells = Object.entries(entries).map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return html`<dl class="fields ${style}">${cells}</dl>\n`;
}

/** Two table cells, so that a column of numbers lines up whatever their units. */
export function valueCells(number: string, unit: string): Markup {
  return html`<td class="number">${number}</td><td class="unit">${unit === '1' ? '' : unit}</td>`;
}
