import { completed, element, onSubmit, send } from './forms.js';

const SHOWN = 50;
const number = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 2 });

function table(headings, rows) {
  const cell = (value) => (typeof value === 'number' ? element('td', { className: 'number' }, number(value)) : element('td', {}, value ?? ''));
  const style = (i) => (rows.some((row) => typeof row[i] === 'number') ? 'number' : '');
  return element('div', { className: 'scroll' }, element('table', {},
    element('thead', {}, element('tr', {}, ...headings.map((heading, i) => element('th', { scope: 'col', className: style(i) }, heading)))),
    element('tbody', {}, ...rows.slice(0, SHOWN).map((row) => element('tr', {}, ...row.map(cell))))));
}

function describe({ reading, restated, restatements }, stored) {
  const measures = [...new Set(reading.segments.flatMap((segment) => Object.keys(segment.latestDiagonal)))];
  const name = ({ segment }) => (stored ? element('a', { href: `/segment?${new URLSearchParams({ name: segment })}` }, segment) : segment);
  return [
    element('h2', {}, 'How it was read'),
    ...reading.warnings.map((warning) => element('p', { className: 'banner' }, warning)),
    ...reading.tables.flatMap((block) => [
      element('p', {}, `${reading.format}${block.sheet && `, sheet ${block.sheet}`}: a ${block.layout} from row ${block.headerRow}.`),
      table(['Column', 'Read as'], [...Object.entries(block.used), ...block.ignored.map((column) => [column, 'ignored'])]),
    ]),
    ...reading.decisions.map((decision) => element('p', { className: 'note' }, decision)),
    element('h2', {}, `Latest diagonal${reading.segments.length > SHOWN ? `, for ${SHOWN} of ${reading.segments.length} segments` : ''}`),
    table(['Segment', 'Origins', 'Valued', ...measures], reading.segments.map((segment) => [
      name(segment), `${segment.firstOrigin} to ${segment.lastOrigin}`, segment.lastValuation, ...measures.map((measure) => segment.latestDiagonal[measure]),
    ])),
    element('h2', {}, `Restated amounts: ${restatements}`),
    ...(restatements ? [table(['Segment', 'Origin', 'Valuation', 'Measure', 'Was', 'Now'], restated.map(Object.values))] : []),
  ];
}

export default function start(form) {
  const { file, segment, reason, mapping, check, send: submit } = form.elements;
  const panel = document.getElementById('reading');
  form.addEventListener('input', (event) => event.target !== reason && (submit.disabled = true));
  file.addEventListener('change', () => form.requestSubmit(check));
  onSubmit(form, 'form', async (_, button) => {
    const dryRun = button !== submit;
    const query = { dryRun, fileName: file.files[0].name, segment: segment.value, reason: reason.value, mapping: mapping.value };
    submit.disabled = true;
    panel.replaceChildren(element('p', { className: 'note' }, 'Nothing has been read.'));
    const reply = await (await send('POST', '/api/v1/submissions', query, file.files[0])).json();
    panel.replaceChildren(...describe(reply, false));
    submit.disabled = !dryRun;
    if (dryRun) return 'Checked. Nothing is stored until you submit it.';
    const { runs } = await completed(reply.id);
    panel.replaceChildren(...describe(reply, true));
    return `Stored as ${reply.id}, and caused ${runs} ${runs === 1 ? 'run' : 'runs'}.`;
  });
}
