// A site's uniform hazard spectra under the design spectra, on plain and on tripartite axes.

function hazardSpectra(results, curveIndex) {
  return results[0].targets.map((target, t) => ({
    name: target.label,
    colour: lineColour(t),
    width: 2,
    points: results.map(result => [result.period, result.curves[curveIndex].levels[t]]).filter(([, level]) => level > 0),
  }));
}

/** The design spectra's levels, or the rates of exceeding them. */
function designSpectra(results, field) {
  const names = [...new Set(results.flatMap(result => result.design.map(design => design.name)))];
  return names.map((name, i) => ({
    name,
    colour: ['#111', '#777', '#7a4a1e'][Math.floor(i / DASHES.length) % 3],
    dash: DASHES[i % DASHES.length],
    points: results.map(result => [result.period, result.design.find(design => design.name === name)?.[field]])
        .filter(([, value]) => value > 0),
  }));
}

function ordinates(allSeries) {
  return allSeries.flatMap(series => series.points.map(([, value]) => value));
}

/** The place on a line, clear of its ends and of other labels, that is farthest from the curves. */
function clearestPlace(from, to, curves, labelled) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const clearance = ([x, y], points) => Math.min(...points.map(([a, b]) => Math.hypot(a - x, b - y)));
  const places = [];
  for (let along = 50; along <= length - 50; along += 10) places.push(between(from, to, along / length));
  return places.filter(spot => clearance(spot, labelled) > 60).sort((a, b) => clearance(b, curves) - clearance(a, curves))[0];
}

function between(from, to, part) {
  return from.map((start, i) => start + part * (to[i] - start));
}

/** Lines of equal acceleration (velocity = a T / 2π) and displacement (velocity = 2π d / T). */
function diagonals(x, y, allSeries, toX, toY) {
  const families = [
    {unit: 'cm/s²', slope: 1, velocity: (a, period) => a * period / (2 * Math.PI)},
    {unit: 'cm', slope: -1, velocity: (d, period) => 2 * Math.PI * d / period},
  ];
  const curves = allSeries.map(series => series.points.map(([period, velocity]) => [toX(period), toY(velocity)]))
      .flatMap(line => line.flatMap((point, i) => [0, 0.25, 0.5, 0.75].map(part => between(point, line[i + 1] ?? point, part))));
  const lines = [];
  const labels = [];
  const labelled = [];
  for (const {unit, slope, velocity} of families) {
    for (let step = -12; step < 18; step++) {
      const value = Number(`${[1, 2, 5].at(step % 3)}e${Math.floor(step / 3)}`);
      const at = period => [toX(period), toY(velocity(value, period))];
      const crossings = [y.low, y.high].map(edge => (edge / velocity(value, 1)) ** slope).sort((a, b) => a - b);
      const [from, to] = [at(Math.max(x.low, crossings[0])), at(Math.min(x.high, crossings[1]))];
      if (from[0] >= to[0]) continue;
      lines.push(svg('path', {d: `M${from}L${to}`, class: step % 3 === 0 ? 'diagonal' : 'minor'}));
      const spot = step % 3 === 0 && clearestPlace(from, to, curves, labelled);
      if (spot) {
        const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) * 180 / Math.PI;
        labelled.push(spot);
        labels.push(svg('text', {class: 'slant', transform: `translate(${spot}) rotate(${angle})`, y: -3}, `${value} ${unit}`));
      }
    }
  }
  return [lines, labels];
}

function componentCharts(name, results, curveIndex) {
  const series = [...hazardSpectra(results, curveIndex), ...designSpectra(results, 'level')];
  if (ordinates(series).length === 0) return [];
  const {unit, perUnit} = results[0];
  const x = logAxis(say('period'), results.map(result => result.period));
  const velocities = series.map(one =>
    ({...one, points: one.points.map(([period, level]) => [period, level * perUnit * period / (2 * Math.PI)])}));
  const speeds = ordinates(velocities);
  const y = logAxis(say('velocity'), [Math.min(...speeds) / 1.5, Math.max(...speeds) * 2]);
  return [
    figure(name, lineChart(x, logAxis(say('acceleration', unit), ordinates(series)), series)),
    figure(say('tripartite', name), lineChart(x, y, velocities, (toX, toY) => diagonals(x, y, velocities, toX, toY))),
  ];
}

function designRateChart(name, results) {
  const rates = designSpectra(results, 'rate');
  const x = logAxis(say('period'), results.map(result => result.period));
  return ordinates(rates).length > 0 &&
      figure(say('designRates', name), lineChart(x, logAxis(say('rateAxis'), ordinates(rates), true), rates));
}

/** Nothing unless a component has two periods and something to draw at them. */
function spectraPart(results) {
  const components = ['horizontal', 'vertical']
      .map(key => [say(key), results.filter(result => result.period > 0 && result.vertical === (key === 'vertical'))])
      .filter(([, some]) => some.length > 1)
      .map(([name, some]) => [name, some.sort((a, b) => a.period - b.period)]);
  const charts = index => components.flatMap(([name, some]) => componentCharts(name, some, index));
  return charts(0).length > 0 && [
    chooser(say('statistic'), results[0].curves.map(curveName), 0,
        index => charts(index).length > 0 ? figures(charts(index)) : note(say('nothingExceeds'))),
    figures(components.map(([name, some]) => designRateChart(name, some))),
  ];
}
