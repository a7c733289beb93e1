import { element } from './forms.js';

const MEASURES = ['paid', 'reported', 'incurred', 'case', 'ibnr', 'booked', 'premium', 'exposure', 'reported-count', 'closed-count', 'open-count'];
const KEYS = ['segment', 'origin', 'origin-end', 'valuation', 'age', 'development', 'field', 'claim', 'transaction'];
const LEGEND = { header: 'Header', key: 'Origin, date or name', amount: 'Amount', 'passed-over': 'Passed over', title: 'Title' };

const letters = (column) => (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
const kind = (mark) => (!mark || mark in LEGEND ? mark : KEYS.includes(mark) ? 'key' : 'amount');

/** A list whose first entry leaves the matter to the reader. */
export function list(label, otherwise, values, chosen, choose) {
  const options = [['', otherwise], ...values.map((value) => [value, value])]
    .map(([value, text]) => element('option', { value, selected: value === String(chosen ?? '') }, text));
  return element('label', {}, label, element('select', { ariaLabel: label, onchange: ({ target }) => choose(target.value || undefined) }, ...options));
}

function cells({ rows }) {
  const columns = [...Array(Math.max(0, ...rows.map((row) => row.fields.length))).keys()];
  const cell = (row, i) => element('td', { className: row.fields[i] ? kind(row.marks[i]) : '', title: row.marks[i] ?? '' }, row.fields[i] ?? '');
  return element('div', { className: 'scroll', tabIndex: 0 }, element('table', { className: 'file' },
    element('thead', {}, element('tr', {}, element('td', {}), ...columns.map((i) => element('th', { scope: 'col' }, letters(i))))),
    element('tbody', {}, ...rows.map((row) => element('tr', {},
      element('th', { scope: 'row' }, `${row.number}${row.hidden ? ' (hidden)' : ''}`), ...columns.map((i) => cell(row, i)))))));
}

function roles(sheet, tables, mapping, set) {
  const holds = (label, key, name) => list(label, 'as it says', [...MEASURES, 'ignore'], mapping[key]?.[name]?.measure,
    (measure) => set({ [key]: { [name]: measure && { measure } } }));
  const columns = Object.assign({}, ...tables.map((table) => table.columns));
  // With no header found, any row of several words may be one.
  const guessed = tables.length ? [] : sheet.rows.find((row) => row.fields.filter(Boolean).length > 1)?.fields.filter(Boolean) ?? [];
  guessed.forEach((heading) => (columns[heading] = 'ignore'));
  return element('div', { className: 'controls' },
    ...(sheet.name ? [holds(`Sheet ${sheet.name}`, 'sheets', sheet.name)] : []),
    ...tables.map(({ address }) => holds(`Table at ${address}`, 'tables', address)),
    ...Object.entries(columns).map(([heading, role]) => list(`Column ${heading}`, mapping.columns?.[heading] ? 'as it says' : `${role}, as it says`,
      [...KEYS, 'value', ...MEASURES, 'ignore'], mapping.columns?.[heading], (given) => set({ columns: { [heading]: given } }))));
}

/** The file's sheets, marked with how each cell was read. Each list lays its keys over the mapping through `set`. */
export function grid({ sheets, tables }, mapping, set) {
  return [
    element('h2', {}, 'The file'),
    element('p', { className: 'file legend' }, ...Object.entries(LEGEND).map(([className, text]) => element('span', { className }, text))),
    ...sheets.flatMap((sheet) => [
      ...(sheet.name ? [element('h3', {}, `${sheet.name}${sheet.hidden ? ' (hidden)' : ''}`)] : []),
      roles(sheet, tables.filter((table) => table.sheet === sheet.name), mapping, set),
      cells(sheet),
      ...(sheet.more ? [element('p', { className: 'note' }, 'The rows after these are read too.')] : []),
    ]),
  ];
}
