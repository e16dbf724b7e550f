// A site's hazard curves, of shaking and of displacement. A result is a quantity with its curves.

const MEAN_STYLE = {colour: '#111', width: 2.6};
const RATE_DECADES = 7;

function isGroup(curve) {
  return curve.group !== 'all';
}

function curveName(curve) {
  if (isGroup(curve)) return curve.group;
  return curve.statistic === 'mean' ? say('mean') : say('fractile', curve.statistic.slice(1));
}

function curveSeries(result, curve, style) {
  const points = result.levels.map((level, i) => [level, curve.rates[i]]).filter(([, rate]) => rate > 0);
  return {name: curveName(curve), points, ...style};
}

/** From blue at the lowest, through grey at the median, to orange. */
function fractileColour(curve) {
  const offset = 2 * Number(curve.statistic.slice(1)) - 1;
  return `hsl(${offset < 0 ? 208 : 24} ${Math.min(100, 180 * Math.abs(offset))}% ${66 - 32 * Math.abs(offset)}%)`;
}

function fractileSeries(result) {
  const fractiles = result.curves.slice(1).filter(curve => !isGroup(curve));
  return [curveSeries(result, result.curves[0], MEAN_STYLE),
    ...fractiles.map(curve => curveSeries(result, curve, {colour: fractileColour(curve), dash: DASHES[1]}))];
}

function groupSeries(result) {
  const groups = result.curves.filter(isGroup).map(curve => {
    const index = DATA.groups.findIndex(group => group.name === curve.group);
    return curveSeries(result, curve, {colour: DATA.groups[index].colour, width: 2, dash: DASHES[Math.floor(index / 7) % DASHES.length]});
  });
  return [curveSeries(result, result.curves[0], {...MEAN_STYLE, name: say('allSources')}), ...groups];
}

/** Charts of {caption, series} on the same axes, which go down past the rarest rate asked for. */
function curveCharts(result, title, charts) {
  const rates = charts.flatMap(chart => chart.series).flatMap(series => series.points.map(([, rate]) => rate));
  if (rates.length === 0) return note(say('nothingExceeds'));
  const most = Math.max(...rates);
  const floor = Math.min(most / 10 ** (RATE_DECADES - 1), ...result.targets.map(target => target.rate / 10));
  const x = (result.linear ? evenAxis : logAxis)(title, result.levels);
  const y = logAxis(say('rateAxis'), [Math.max(floor, Math.min(...rates)), most], true);
  const targets = (toX, toY) => result.targets.map(({rate, label}) =>
    svg('path', {class: 'target', d: `M${PLOT.left} ${toY(rate)}H${PLOT.right}`}, svg('title', {}, label)));
  return figures(charts.map(({caption, series}) => figure(caption, lineChart(x, y, series, targets))));
}

function shakingCurves(result) {
  const fractiles = fractileSeries(result);
  const groups = groupSeries(result);
  const grouped = groups.length > 2;
  return curveCharts(result, headed(result.label, result.unit), [
    (fractiles.length > 1 || !grouped) && {caption: fractiles.length > 1 ? say('meanAndFractiles') : say('meanOf', result.label), series: fractiles},
    grouped && {caption: say('byGroup'), series: groups},
  ].filter(Boolean));
}

function displacementCurves(results) {
  const total = results.at(-1);
  const cell = say('cell', DATA.displacement.cell);
  const kinds = results.map((result, i) => curveSeries(result, result.curves[0],
      {name: say(result.label), ...(result === total ? MEAN_STYLE : {colour: lineColour(i), width: 2, dash: DASHES[i + 1]})}));
  const fractiles = fractileSeries(total);
  return [
    curveCharts(total, say('displacementAxis'), [
      {caption: say('byFaulting', cell), series: kinds.reverse()},
      fractiles.length > 1 && {caption: say('totalFractiles', cell), series: fractiles},
    ].filter(Boolean)),
    note(say('cellNote', DATA.displacement.cell)),
  ];
}

function levelTable(results) {
  return table(results, [
    {head: say('meanLevels'), cell: result => headed(result.displacement ? say(result.label) : result.label, result.unit)},
    ...results[0].targets.map((target, i) =>
      ({head: target.label, number: true, cell: result => digits3(result.curves[0].levels[i])})),
  ]);
}
