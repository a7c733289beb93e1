import { completed, element, onSubmit, send } from './forms.js';
import { grid, list } from './grid.js';
import { describe } from './reading.js';

const UNITS = ['months', 'quarters', 'halves', 'years'];
const MONTHS = [...Array(12).keys()].map((i) => String(i + 1));
const OPTIONS = {
  amounts: ['cumulative', 'incremental', 'sparse'],
  incurred: ['reported', 'booked'],
  reported: ['money', 'count'],
  decimal: ['point', 'comma'],
  dates: ['mdy', 'dmy'],
  ages: UNITS,
  firstAge: MONTHS,
  firstDay: ['starts', 'follows'],
  grain: UNITS,
  yearEnd: MONTHS,
  dash: ['zero', 'missing'],
  reserves: ['balance', 'movement'],
  every: UNITS,
  scale: ['0.001', '1000', '1000000'],
  hidden: ['count', 'skip'],
  afterValuation: ['skip', 'count'],
  repeats: ['add', 'once'],
  recoveries: ['deduct', 'ignore'],
};

const isKeys = (value) => typeof value === 'object' && value !== null;

/** Lays keys over others. One with no value is taken away. A heading may be any text, so nothing is inherited. */
function laid(under, over) {
  const keys = Object.assign(Object.create(null), under);
  for (const [key, value] of Object.entries(over)) keys[key] = isKeys(value) ? laid(keys[key], value) : value;
  for (const [key, value] of Object.entries(keys)) if (value === undefined || (isKeys(value) && !Object.keys(value).length)) delete keys[key];
  return keys;
}

function valuation(mapping, set) {
  // A date is whole only once its year has four digits.
  const onchange = ({ target }) => !target.value.startsWith('0') && set({ valuation: target.value || undefined });
  return element('label', {}, 'valuation', element('input', { type: 'date', value: mapping.valuation ?? '', onchange }));
}

function options(mapping, set) {
  const typed = (value) => (value && !Number.isNaN(Number(value)) ? Number(value) : value);
  return [valuation(mapping, set), ...Object.entries(OPTIONS).map(([key, values]) => list(key, 'as the file says', values, mapping[key], (value) => set({ [key]: typed(value) })))];
}

const button = (label, onclick) => element('button', { type: 'button', className: 'plain', onclick }, label);

function question({ row, column, cause, choices = [] }, className, mapping, set) {
  const place = [row && `Row ${row}`, column && `${row ? 'column ' : ''}${column}`].filter(Boolean).join(', ');
  const answers = choices.map((choice) => button(choice.label, () => set(choice.mapping)));
  if (/option .*valuation|or valuation/.test(cause)) answers.push(valuation(mapping, set));
  if (!row && column in mapping) answers.push(button(`Leave out ${column}`, () => set({ [column]: undefined })));
  return element('div', { className: 'question' }, element('p', { className }, place ? `${place}: ${cause}` : cause), element('div', { className: 'controls' }, ...answers));
}

export default function start(form) {
  const { file, segment, reason, check, send: submit } = form.elements;
  const [questions, sheets, result, saving] = ['questions', 'grid', 'reading', 'saving'].map((id) => document.getElementById(id));
  const optionLists = form.querySelector('#options div');
  let mapping = laid({}, {});
  let preview;
  let edits = 0;

  const use = (keys) => {
    mapping = laid({}, keys);
    edits += 1;
    form.requestSubmit(check);
  };
  const set = (keys) => use(laid(mapping, keys));
  const whole = () => JSON.stringify(laid(mapping, { segment: segment.value || undefined }));
  const post = async (path, query) => (await send('POST', path, { fileName: file.files[0].name, mapping: whole(), ...query }, file.files[0])).json();

  function offer({ name, mapping: { segment: named, ...keys } }) {
    return button(`Read it as ${name}`, () => {
      segment.value = named ?? segment.value;
      use(keys);
    });
  }

  function show(saved) {
    const { problems, doubts, review } = preview;
    const chosen = Object.keys(mapping).length > 0;
    const warnings = (review?.reading.warnings ?? []).filter((warning) => !doubts.some((doubt) => doubt.cause === warning));
    questions.replaceChildren(
      element('h2', {}, problems.length ? 'To settle' : 'It can be read'),
      ...(saved.length && !chosen ? [element('div', { className: 'controls question' }, ...saved.map(offer))] : []),
      ...problems.map((problem) => question(problem, 'error', mapping, set)),
      ...doubts.map((doubt) => question(doubt, 'banner', mapping, set)),
      ...warnings.map((warning) => element('p', { className: 'banner' }, warning)),
      ...(chosen ? [element('p', {}, button('Undo my choices', () => use({})))] : []));
    optionLists.replaceChildren(...options(mapping, set));
    sheets.replaceChildren(...grid(preview, mapping, set));
    result.replaceChildren(...(review ? describe(review, preview.cells, false) : []));
    sheets.hidden = !preview.sheets.length;
    result.hidden = saving.hidden = submit.disabled = !review;
    saving.querySelector('a').href = `data:application/json,${encodeURIComponent(whole())}`;
  }

  /** What is shown is always of the choices as they stand, even if they changed while it was being read. */
  async function look() {
    let seen;
    let saved;
    do {
      seen = edits;
      preview = await post('/api/v1/submissions/preview', {});
      saved = (await (await send('GET', '/api/v1/readings', { shape: preview.shape })).json()).items;
    } while (seen !== edits);
    show(saved);
    return preview.review ? 'Checked. Nothing is stored until you submit it.' : 'It cannot be read yet.';
  }

  optionLists.replaceChildren(...options(mapping, set));
  segment.addEventListener('input', () => {
    submit.disabled = true;
    edits += 1;
  });
  file.addEventListener('change', () => use({}));
  onSubmit(form, 'form', async (_, pressed) => {
    submit.disabled = true;
    if (pressed !== submit) return look();
    const { cells } = preview;
    const reply = await post('/api/v1/submissions', { reason: reason.value });
    const { runs } = await completed(reply.id);
    result.replaceChildren(...describe(reply, cells, true));
    return `Stored as ${reply.id}, and caused ${runs} ${runs === 1 ? 'run' : 'runs'}.`;
  });
  onSubmit(saving, 'form', async () => {
    await send('PUT', `/api/v1/readings/${encodeURIComponent(saving.elements.name.value)}`, { shape: preview.shape }, whole());
    return 'Saved. It will be offered for the next file of this shape.';
  });
}
