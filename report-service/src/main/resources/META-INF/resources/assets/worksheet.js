import { element } from './forms.js';
import { at, chooseFactor, chooseTail, expectLossRatio, isExcluded, override, set, toggle, weigh, weightsOf } from './judgments.js';

// Each function draws one part of a worksheet. `edit` takes a function from the worksheet to the new settings.

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0, signDisplay: 'negative' });
const signed = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0, signDisplay: 'exceptZero' });
const amount = (value) => (value == null ? '–' : whole.format(value));
const factor = (value) => (value == null ? '–' : value.toFixed(3));
const cell = (...children) => element('td', { className: 'number' }, ...children);
const head = (scope, ...children) => element('th', { scope, className: scope === 'col' ? 'number' : '' }, ...children);
const table = (headings, rows) =>
  element('table', {}, element('thead', {}, element('tr', {}, ...headings.map((text) => head('col', text)))), element('tbody', {}, ...rows));
const row = (title, cells) => element('tr', {}, head('row', title), ...cells);

/** The name also finds it again after the page is redrawn. */
const pick = (name, text, pressed, onclick, className = '') =>
  element('button', { type: 'button', className: `pick ${className}`, name, ariaLabel: `${name}, ${text}`, ariaPressed: String(pressed), onclick }, text);

function number(name, value, placeholder, take) {
  const input = element('input', { type: 'number', step: 'any', name, ariaLabel: name, value: value ?? '', placeholder });
  input.onchange = () => input.reportValidity() && take(input.value === '' ? undefined : input.valueAsNumber);
  return input;
}

export function ratios({ factors, resolved }, edit) {
  if (factors.declined) return element('p', {}, factors.declined);
  const { ages, step } = factors;
  const chosen = resolved[factors.basis].development.factors;
  const byOrigin = ages.map((age) => new Map(age.ratios.map((link) => [link.origin, link])));
  const origins = [...new Set(byOrigin.flatMap((links) => [...links.keys()]))].sort();
  const links = origins.map((origin) => {
    const own = byOrigin.map((all) => all.get(origin));
    const out = own.every((link) => !link || link.use === 'excluded');
    return row(pick('Leave out origin', origin, out, () => edit((sheet) => toggle(sheet, { origin })), 'link'), own.map((link, i) => {
      const { age } = ages[i];
      return link ? cell(pick(`Leave out ${origin} at ${age}`, factor(link.ratio), link.use === 'excluded', () => edit((sheet) => toggle(sheet, { origin, age })), `link ${link.use}`)) : cell();
    }));
  });
  const averages = (ages[0]?.candidates ?? []).flatMap(({ label }, i) => {
    const cells = ages.map(({ age, candidates: { [i]: one } }) => {
      const taken = JSON.stringify(chosen[age]) === JSON.stringify(one.setting);
      return one.factor == null ? cell() : cell(pick(`${label} at ${age}`, factor(one.factor), taken, () => edit((sheet) => chooseFactor(sheet, age, taken ? undefined : one.setting))));
    });
    return cells.some((one) => one.firstChild) ? [row(label, cells)] : [];
  });
  averages[0]?.classList.add('rule');
  const selected = row('Selected', ages.map(({ age, selected: now }) =>
    cell(number(`Factor at ${age}`, typeof chosen[age] === 'number' ? chosen[age] : '', factor(now), (typed) => edit((sheet) => chooseFactor(sheet, age, typed))))));
  return table(['Origin', ...ages.map(({ age }) => `${age}–${age + step}`)], [...links, ...averages, selected, row('To ultimate', ages.map((age) => cell(factor(age.toUltimate))))]);
}

export function diagonals({ factors }, edit) {
  const dates = [...new Set(factors.ages.flatMap((age) => age.ratios.map((link) => link.valuation)))].sort();
  return dates.length
    ? ['Diagonals', ...dates.map((valuation) => pick('Leave out diagonal', valuation, isExcluded(factors, { valuation }), () => edit((sheet) => toggle(sheet, { valuation })), 'link'))]
    : [];
}

export function tails({ factors, resolved }, edit) {
  const { method, factor: typed } = resolved[factors.basis].tail;
  return [
    ...factors.tails.filter((one) => one.factor != null).map((one) =>
      pick('Tail', `${one.label} ${factor(one.factor)}`, one.setting === method, () => edit((sheet) => chooseTail(sheet, one.setting)), 'boxed')),
    element('label', {}, 'Tail factor', number('Tail factor', typed, factor(factors.tail), (value) => edit((sheet) => chooseTail(sheet, value === undefined ? 'auto' : 'constant', value)))),
  ];
}

export function selection(shown, edit) {
  const [selected, ...others] = shown.methods;
  const methods = others.filter((method) => method.lines.length > 1);
  const ultimate = (method, origin) => amount(method.lines.find((line) => line.origin === origin)?.ultimate);
  const origins = [...new Set(shown.methods.flatMap((method) => method.lines.map((line) => line.origin)))].filter((origin) => origin !== 'total');
  const rows = origins.map((origin) => {
    const weights = weightsOf(shown, origin);
    const fixed = shown.resolved.selected.overrides.find((one) => one.origin === origin);
    return row(origin, [
      ...methods.map((method) => cell(ultimate(method, origin), ' ',
        number(`Weight of ${method.method} for ${origin}`, weights[method.method], '', (weight) => edit((sheet) => weigh(sheet, origin, method.method, weight))))),
      origin === 'prior' ? cell() : cell(number(`Expected loss ratio for ${origin}`, shown.resolved.reported.expectedLossRatios[origin], '', (ratio) => edit((sheet) => expectLossRatio(sheet, origin, ratio)))),
      cell(number(`Override for ${origin}`, fixed?.ultimate, fixed ? 'by unpaid' : '', (value) => edit((sheet) => override(sheet, origin, value)))),
      cell(ultimate(selected, origin)),
    ]);
  });
  const total = row('Total', [...methods.map((method) => cell(ultimate(method, 'total'))), cell(), cell(), cell(ultimate(selected, 'total'))]);
  total.className = 'total';
  return table(['Origin', ...methods.map((method) => method.method), 'Expected loss ratio, as 0.70', 'Override of ultimate', 'Selected ultimate'], [...rows, total]);
}

export function effect({ selected }, { saved, closed }) {
  const against = (key, other, name) =>
    other?.[key] == null || selected[key] == null ? [] : [element('span', {}, `${signed.format(selected[key] - other[key])} against ${name}`)];
  const tile = (key) => element('div', { className: 'tile' },
    element('span', {}, `Selected ${key}`), element('strong', { id: key }, amount(selected[key])),
    ...against(key, saved, 'the saved version'), ...against(key, closed, `the close at ${closed?.valuation}`));
  return [tile('ultimate'), tile('unpaid'), ...(selected.note ? [element('div', { className: 'tile warn', tabIndex: 0 }, element('span', {}, selected.note))] : [])];
}

export const changes = (all) => (all.length
  ? table(['Change', 'Unpaid'], all.map(({ words, moved }) => element('tr', {}, element('td', { className: 'prose' }, words), cell(moved == null ? '–' : signed.format(moved)))))
  : element('p', { className: 'muted' }, 'None yet.'));

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** An empty control returns its key to the built-in default. */
export const others = ({ resolved }, controls, edit) => controls.map(({ path, label, options, text }) => {
  const now = at(resolved, path);
  const input = options.length ? element('select', { name: label }, ...['', ...options].map((option) => element('option', {}, option))) : element('input', { name: label });
  input.value = now == null ? '' : typeof now === 'object' ? JSON.stringify(now) : String(now);
  input.onchange = () => edit(({ settings }) => set(settings, path, input.value === '' ? null : text ? input.value : parsed(input.value)));
  return element('label', {}, label, input);
});
