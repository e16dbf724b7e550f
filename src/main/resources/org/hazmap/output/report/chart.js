// Line charts in SVG, on logarithmic or even axes.

const PLOT = {width: 520, height: 400, left: 62, right: 500, top: 12, bottom: 352};
const LINE_COLOURS = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#999933', '#882255'];
const DASHES = ['', '7 4', '2 3', '9 3 2 3'];
let chartCount = 0;

function lineColour(index) {
  return LINE_COLOURS[index % LINE_COLOURS.length];
}

/** An axis in the log that covers some values, widened to 1, 2 or 5 times a power of ten. */
function logAxis(title, values, asPowers = false) {
  const least = Math.min(...values);
  const most = Math.max(...values, least * 1.01);
  const all = [];
  for (let exponent = Math.floor(Math.log10(least)) - 1; exponent <= Math.log10(most) + 1; exponent++) {
    for (let lead = 1; lead < 10; lead++) all.push({value: Number(`${lead}e${exponent}`), lead, exponent});
  }
  const ends = all.filter(tick => (asPowers ? [1] : [1, 2, 5]).includes(tick.lead));
  const low = ends.findLast(tick => tick.value <= least * 1.000001).value;
  const high = ends.find(tick => tick.value >= most / 1.000001).value;
  const decades = Math.log10(high / low);
  const named = asPowers || decades > 3.5 ? [1] : [1, 2, 5];
  const ticks = all.filter(tick => tick.value >= low && tick.value <= high).map(tick => ({
    value: tick.value,
    label: named.includes(tick.lead) && (asPowers || tick.exponent < -4 ? powerOfTen(tick.exponent) : String(tick.value)),
  }));
  return {title, low, high, ticks, part: value => Math.log10(value / low) / decades};
}

function evenAxis(title, values) {
  const low = Math.floor(2 * Math.min(...values)) / 2;
  const high = Math.max(low + 0.5, Math.ceil(2 * Math.max(...values)) / 2);
  const ticks = [];
  for (let value = low; value <= high; value += 0.5) ticks.push({value, label: value.toFixed(1)});
  return {title, low, high, ticks, part: value => (value - low) / (high - low)};
}

function lineStyle(series) {
  return {fill: 'none', stroke: series.colour, 'stroke-width': series.width ?? 1.6, 'stroke-dasharray': series.dash ?? ''};
}

function chartKey(allSeries) {
  return html('div', {class: 'key'}, allSeries.map(series => html('span', {},
      svg('svg', {width: 26, height: 10}, svg('path', {d: 'M0 5H26', ...lineStyle(series)})), series.name)));
}

function chartAxes(x, y, toX, toY) {
  const {left, right, top, bottom} = PLOT;
  const rule = (tick, d) => svg('path', {d, class: tick.label ? 'major' : 'minor'});
  return [
    x.ticks.map(tick => [rule(tick, `M${toX(tick.value)} ${top}V${bottom}`),
      tick.label && svg('text', {x: toX(tick.value), y: bottom + 17, 'text-anchor': 'middle'}, tick.label)]),
    y.ticks.map(tick => [rule(tick, `M${left} ${toY(tick.value)}H${right}`),
      tick.label && svg('text', {x: left - 6, y: toY(tick.value) + 4, 'text-anchor': 'end'}, tick.label)]),
    svg('text', {x: (left + right) / 2, y: bottom + 40, 'text-anchor': 'middle'}, x.title),
    svg('text', {transform: `translate(14 ${(top + bottom) / 2}) rotate(-90)`, 'text-anchor': 'middle'}, y.title),
  ];
}

/**
 * Series of {name, colour, dash, width, points}, with their key. Whatever backdrop(toX, toY)
 * gives is drawn under them.
 */
function lineChart(x, y, allSeries, backdrop = () => []) {
  const {width, height, left, right, top, bottom} = PLOT;
  const toX = value => left + x.part(value) * (right - left);
  const toY = value => bottom - y.part(value) * (bottom - top);
  const box = {x: left, y: top, width: right - left, height: bottom - top};
  const clip = `plot${chartCount++}`;
  const shown = allSeries.filter(series => series.points.length > 0);
  const lines = shown.map(series => [
    svg('polyline', {points: series.points.map(([a, b]) => `${toX(a)},${toY(b)}`).join(' '), ...lineStyle(series)}),
    series.points.map(([a, b]) => svg('circle',
        {cx: toX(a), cy: toY(b), r: 3, fill: series.points.length === 1 ? series.colour : 'transparent'},
        svg('title', {}, `${series.name}: ${digits3(a)}, ${digits3(b)}`))),
  ]);
  return [
    svg('svg', {viewBox: `0 0 ${width} ${height}`, class: 'chart', role: 'img', 'aria-label': `${y.title} / ${x.title}`},
        svg('clipPath', {id: clip}, svg('rect', box)),
        chartAxes(x, y, toX, toY),
        svg('g', {'clip-path': `url(#${clip})`}, backdrop(toX, toY), lines),
        svg('rect', {...box, class: 'frame'})),
    chartKey(shown),
  ];
}
