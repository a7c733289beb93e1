import { element } from './forms.js';
import { chooseFactor, expectLossRatio, isExcluded, override, toggle, weigh, weightsOf } from './judgments.js';
import { amount, cell, factor, number, pick, row, signed, table } from './tables.js';

// Each function draws one part of a worksheet. `edit` takes a function from the worksheet to the new settings.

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
  const made = table(['Origin', ...ages.map(({ age }) => `${age}–${age + step}`)], [...links, ...averages, selected, row('To ultimate', ages.map((age) => cell(factor(age.toUltimate))))]);
  made.querySelectorAll('button').forEach((button, i) => (button.tabIndex = i ? -1 : 0));
  return made;
}

export function diagonals({ factors }, edit) {
  const dates = [...new Set(factors.ages.flatMap((age) => age.ratios.map((link) => link.valuation)))].sort();
  return dates.length
    ? ['Diagonals', ...dates.map((valuation) => pick('Leave out diagonal', valuation, isExcluded(factors, { valuation }), () => edit((sheet) => toggle(sheet, { valuation })), 'link'))]
    : [];
}

export function selection(shown, edit) {
  const [selected, ...others] = shown.methods;
  const methods = others.filter((method) => method.lines.length > 1);
  const ultimate = (method, origin) => amount(method.lines.find((line) => line.origin === origin)?.ultimate);
  const origins = [...new Set(shown.methods.flatMap((method) => method.lines.map((line) => line.origin)))].filter((origin) => origin !== 'total');
  const rows = origins.map((origin) => {
    const weights = weightsOf(shown, origin);
    const choice = shown.choices.find((one) => one.origin === origin);
    const inherited = (method) => (choice?.rule === 'weights' && choice.parts.find((part) => part.method === method)?.weight.toFixed(2)) || '';
    const line = selected.lines.find((one) => one.origin === origin);
    const fixed = shown.resolved.selected.overrides.find((one) => one.origin === origin);
    return row(origin, [
      ...methods.map((method) => cell(ultimate(method, origin), ' ',
        number(`Weight of ${method.method} for ${origin}`, weights[method.method], inherited(method.method), (weight) => edit((sheet) => weigh(sheet, origin, method.method, weight))))),
      origin === 'prior' ? cell() : cell(number(`Expected loss ratio for ${origin}`, shown.resolved.reported.expectedLossRatios[origin], '', (ratio) => edit((sheet) => expectLossRatio(sheet, origin, ratio)))),
      cell(number(`Override for ${origin}`, fixed?.ultimate, fixed?.unpaid == null ? '' : `unpaid ${amount(fixed.unpaid)}`, (value) => edit((sheet) => override(sheet, origin, value)))),
      cell(line?.ultimate < line?.paid ? element('span', { className: 'badge' }, 'below paid') : '', ' ', ultimate(selected, origin)),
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
