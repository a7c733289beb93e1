import { element } from './forms.js';

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0, signDisplay: 'negative' });
export const signed = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0, signDisplay: 'exceptZero' });
export const amount = (value) => (value == null ? '–' : whole.format(value));
export const factor = (value) => (value == null ? '–' : value.toFixed(3));
export const cell = (...children) => element('td', { className: 'number' }, ...children);
export const head = (scope, ...children) => element('th', { scope, className: scope === 'col' ? 'number' : '' }, ...children);
export const table = (headings, rows) =>
  element('table', {}, element('thead', {}, element('tr', {}, ...headings.map((text) => head('col', text)))), element('tbody', {}, ...rows));
export const row = (title, cells) => element('tr', {}, head('row', title), ...cells);

/** The name also finds it again after the page is redrawn. */
export const pick = (name, text, pressed, onclick, className = '') =>
  element('button', { type: 'button', className: `pick ${className}`, name, ariaLabel: `${name}, ${text}`, ariaPressed: String(pressed), onclick }, text);

export function number(name, value, placeholder, take) {
  const input = element('input', { type: 'number', step: 'any', name, ariaLabel: name, defaultValue: value ?? '', placeholder });
  input.onchange = () => input.reportValidity() && take(input.value === '' ? undefined : input.valueAsNumber);
  return input;
}

/** Differences between two sets of assumptions, with what each moves. */
export function changes(all, none) {
  if (!all.length) return element('p', { className: 'muted' }, none);
  const money = (moved) => cell(moved == null ? '–' : signed.format(moved));
  const total = element('tr', { className: 'total' }, element('td', {}, 'Total'), money(all.reduce((sum, { moved }) => sum + (moved ?? 0), 0)));
  return table(['Change', 'Selected unpaid'], [...all.map(({ words, moved }) => element('tr', {}, element('td', { className: 'prose' }, words), money(moved))), total]);
}
