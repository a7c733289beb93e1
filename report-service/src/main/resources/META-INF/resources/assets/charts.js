import * as echarts from '/_static/echarts/6.0.0/dist/echarts.esm.min.js';

// Okabe and Ito's colours, which stay apart under colour blindness. Markers differ too.
export const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#7a7a7a'];
const MARKERS = ['circle', 'rect', 'triangle', 'diamond'];
export const INK = '#16202c';
const GRID = '#e4e8ee';

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const full = (value) => (value == null ? '–' : value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 1000 ? 3 : 0 }));
const words = (name) => name.replaceAll('_', ' ');

function series({ chart, columns, rows }) {
  const names = chart.series.length ? chart.series : columns.slice(1).map((column) => column.name);
  return names
    .map((name) => [name, rows.map((row) => row[columns.findIndex((column) => column.name === name)] ?? null)])
    .filter(([, data]) => data.some((value) => value !== null))
    .map(([name, data], i) => ({
      name: words(name),
      data,
      type: chart.kind,
      symbol: MARKERS[i % MARKERS.length],
      symbolSize: 6,
      barMaxWidth: 26,
      ...(name === chart.emphasis && { color: INK, z: 10, lineStyle: { width: 3 } }),
    }));
}

/** Each step floats from where the last one ended. */
function waterfall({ rows }) {
  let level = 0;
  const bars = rows.map(([, amount], i) => {
    const end = i === 0 || i === rows.length - 1;
    const from = end ? 0 : level;
    level = from + amount;
    return { value: [i, from, level, amount], itemStyle: { color: end ? '#16324f' : COLOURS[amount > 0 ? 5 : 0] } };
  });
  const renderItem = (_, api) => {
    const [x, from] = api.coord([api.value(0), api.value(1)]);
    const to = api.coord([api.value(0), api.value(2)])[1];
    const width = api.size([1, 0])[0] * 0.6;
    const top = Math.min(from, to);
    return { type: 'group', children: [
      { type: 'rect', shape: { x: x - width / 2, y: top, width, height: Math.max(1, Math.abs(to - from)) }, style: { fill: api.visual('color') } },
      { type: 'text', style: { text: compact.format(Math.round(api.value(3))), x, y: top - 14, align: 'center', fill: INK, fontSize: 11 } },
    ] };
  };
  return [{ type: 'custom', renderItem, data: bars, encode: { x: 0, y: [1, 2], tooltip: 3 } }];
}

/** The chart in an element, made when it is first asked for. */
export function chartIn(element) {
  if (echarts.getInstanceByDom(element)) return echarts.getInstanceByDom(element);
  const chart = echarts.init(element, null, { renderer: 'svg' });
  new ResizeObserver(() => chart.resize()).observe(element);
  return chart;
}

/** What every chart has in common, with its own axes' settings laid over. */
export const frame = (element, { x, y, legend, format = full }) => ({
  animation: false,
  color: COLOURS,
  textStyle: { fontFamily: getComputedStyle(element).fontFamily, color: '#4a5666' },
  grid: { left: 76, right: 24, top: legend ? 56 : 24, bottom: 48 },
  legend: { show: legend, top: 0, itemWidth: 18, itemHeight: 10 },
  // Drawn as text, so that a name can never be taken for markup.
  tooltip: { trigger: 'axis', renderMode: 'richText', confine: true, valueFormatter: format },
  xAxis: { type: 'category', nameLocation: 'middle', nameGap: 30, axisLabel: { hideOverlap: true }, ...x },
  yAxis: { type: 'value', nameLocation: 'middle', nameGap: 56, axisLabel: { formatter: (value) => compact.format(value) }, splitLine: { lineStyle: { color: GRID } }, ...y },
});

export default function draw(element) {
  const data = JSON.parse(element.dataset.chart);
  const steps = data.chart.kind === 'waterfall';
  const drawn = steps ? waterfall(data) : series(data);
  const percent = data.chart.series.length > 0 && data.chart.series.every((name) => data.columns.find((column) => column.name === name).kind === 'percent');
  const inPercent = (value) => (value == null ? '–' : `${Math.round(100 * value)}%`);
  const x = { data: data.rows.map((row) => String(row[0])), ...(steps ? { axisLabel: { interval: 0, width: 110, overflow: 'break', lineHeight: 15 } } : { name: words(data.columns[0].name) }) };
  const y = { scale: data.chart.kind === 'line', name: data.chart.axis, ...(percent && { min: 0, max: 1, axisLabel: { formatter: inPercent } }) };
  chartIn(element).setOption({ ...frame(element, { x, y, legend: drawn.length > 1, format: percent ? inPercent : full }), series: drawn });
}
