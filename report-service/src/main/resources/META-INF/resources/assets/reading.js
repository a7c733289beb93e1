import { element } from './forms.js';

const SHOWN = 50;
const number = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 2 });

function table(headings, rows) {
  const cell = (value) => (typeof value === 'number' ? element('td', { className: 'number' }, number(value)) : element('td', {}, value ?? ''));
  const style = (i) => (rows.some((row) => typeof row[i] === 'number') ? 'number' : '');
  return element('div', { className: 'scroll', tabIndex: 0 }, element('table', {},
    element('thead', {}, element('tr', {}, ...headings.map((heading, i) => element('th', { scope: 'col', className: style(i) }, heading)))),
    element('tbody', {}, ...rows.slice(0, SHOWN).map((row) => element('tr', {}, ...row.map(cell))))));
}

/** One measure of one segment, with origins down and valuations across. */
function triangle(cells, measure) {
  const held = cells.filter((cell) => measure in cell);
  const dates = [...new Set(held.map((cell) => cell.valuation))].sort();
  const amounts = new Map(held.map((cell) => [`${cell.origin}|${cell.valuation}`, cell[measure]]));
  const origins = [...new Set(held.map((cell) => cell.origin))].slice(-SHOWN);
  return table(['Origin', ...dates], origins.map((origin) => [origin, ...dates.map((date) => amounts.get(`${origin}|${date}`))]));
}

function triangles(cells) {
  const all = Object.entries(cells).flatMap(([segment, own]) => [...new Set(own.flatMap(Object.keys))]
    .filter((key) => key !== 'origin' && key !== 'valuation')
    .map((measure) => ({ label: `${segment}: ${measure.replaceAll('_', ' ')}`, own, measure })));
  const shown = element('div', { id: 'triangle' }, triangle(all[0].own, all[0].measure));
  const onchange = ({ target }) => shown.replaceChildren(triangle(all[target.selectedIndex].own, all[target.selectedIndex].measure));
  return [element('select', { ariaLabel: 'Triangle', onchange }, ...all.map(({ label }) => element('option', {}, label))), shown];
}

/** What a file comes to: its triangles and totals, what was left out, and what it would restate. */
export function describe({ reading, restated, restatements }, cells, stored) {
  const totals = (segment) => segment.toDate ?? segment.latestDiagonal;
  const measures = [...new Set(reading.segments.flatMap((segment) => Object.keys(totals(segment))))];
  const name = ({ segment }) => (stored ? element('a', { href: `/segment?${new URLSearchParams({ name: segment })}` }, segment) : segment);
  return [
    element('h2', {}, 'What it comes to'),
    ...triangles(cells),
    element('h2', {}, `Totals to date${reading.segments.length > SHOWN ? `, for ${SHOWN} of ${reading.segments.length} segments` : ''}`),
    table(['Segment', 'Origins', 'Valued', ...measures], reading.segments.map((segment) => [
      name(segment), `${segment.firstOrigin} to ${segment.lastOrigin}`, segment.lastValuation, ...measures.map((measure) => totals(segment)[measure]),
    ])),
    ...reading.tables.map((block) => element('p', { className: 'note' }, `${reading.format}${block.sheet && `, sheet ${block.sheet}`}: ${block.layout} from row ${block.headerRow}.`)),
    ...reading.decisions.map((decision) => element('p', { className: 'note' }, decision)),
    ...(reading.passedOver.length ? [element('h2', {}, 'Passed over'), table(['Sheet', 'Part', 'Why'], reading.passedOver.map(Object.values))] : []),
    element('h2', {}, `Restated amounts: ${restatements}`),
    ...(restatements ? [table(['Segment', 'Origin', 'Valuation', 'Measure', 'Was', 'Now'], restated.map(Object.values))] : []),
  ];
}
