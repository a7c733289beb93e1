import { COLOURS, INK, chartIn, frame } from './charts.js';
import { element } from './forms.js';
import { chooseTail } from './judgments.js';
import { factor, number, pick } from './tables.js';

const percent = new Intl.NumberFormat('en-US', { style: 'percent', signDisplay: 'exceptZero' });

/** A line for each candidate, which a click on it or on its name chooses, over what was observed. */
function plot(place, tails, field, observed, axes, choose) {
  const lines = tails.candidates.map((one, i) => ({ name: one.label, type: 'line', data: one[field], color: COLOURS[i], symbolSize: 6, triggerLineEvent: true }));
  const selected = { name: 'selected', type: 'line', data: tails.selected[field], color: INK, symbol: 'none', lineStyle: { width: 7, opacity: 0.25 }, silent: true, z: 1 };
  const chart = chartIn(place);
  chart.setOption({ ...frame(place, { ...axes, legend: true }), series: [observed, selected, ...lines] }, true);
  const take = (label) => tails.candidates.filter((one) => one.label === label).forEach((one) => choose(one.setting));
  chart.off('click').on('click', ({ seriesName }) => take(seriesName));
  chart.off('legendselectchanged').on('legendselectchanged', ({ name }) => {
    chart.dispatchAction({ type: 'legendSelect', name });
    take(name);
  });
}

export default function draw(card, { tails, factors, resolved }, edit) {
  card.hidden = !tails;
  if (!tails) return;
  const { method, factor: typed } = resolved[factors.basis].tail;
  const choose = (setting, value) => edit((sheet) => chooseTail(sheet, setting, value));
  const text = (one) => `${one.label} ${factor(one.factor)}${one.miss == null ? '' : `, back-cast ${percent.format(one.miss)}`}`;
  card.querySelector('.controls').replaceChildren(
    ...tails.candidates.map((one) => pick('Tail', text(one), one.setting === method, () => choose(one.setting), 'boxed')),
    element('label', {}, 'Tail factor', number('Tail factor', typed, factor(factors.tail), (value) => choose(value === undefined ? 'auto' : 'constant', value))));
  const [curves, backCast] = card.querySelectorAll('.chart');
  backCast.hidden = !tails.periods.length;
  plot(curves, tails, 'factors', { name: 'triangle', type: 'scatter', data: tails.observed, color: INK, silent: true },
    { x: { data: tails.ages, name: 'age' }, y: { name: 'Age-to-age factor', scale: true } }, choose);
  if (backCast.hidden) return;
  plot(backCast, tails, 'backCast', { name: 'actual', type: 'bar', data: tails.actual, color: '#c9d1db', barMaxWidth: 26, silent: true, z: 0 },
    { x: { data: tails.periods, name: 'period end' }, y: { name: 'Movement of the prior row' } }, choose);
}
