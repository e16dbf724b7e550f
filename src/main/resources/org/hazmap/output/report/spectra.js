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

/** Lines of equal acceleration (velocity = a T / 2π) and displacement (velocity = 2π d / T). */
function diagonals(x, y, toX, toY) {
  const families = [
    {unit: 'cm/s²', slope: 1, velocity: (a, period) => a * period / (2 * Math.PI)},
    {unit: 'cm', slope: -1, velocity: (d, period) => 2 * Math.PI * d / period},
  ];
  const parts = [];
  for (const {unit, slope, velocity} of families) {
    for (let exponent = -4; exponent <= 5; exponent++) {
      for (const lead of [1, 2, 5]) {
        const value = Number(`${lead}e${exponent}`);
        const at = period => [toX(period), toY(velocity(value, period))];
        parts.push(svg('path', {d: `M${at(x.low)}L${at(x.high)}`, class: lead === 1 ? 'diagonal' : 'minor'}));
        // Each label sits where its line leaves the chart: on the right if it rises, else on the left.
        const crossings = [y.low, y.high].map(edge => (edge / velocity(value, 1)) ** slope).sort((a, b) => a - b);
        const [from, to] = [at(Math.max(x.low, crossings[0])), at(Math.min(x.high, crossings[1]))];
        if (lead === 1 && to[0] - from[0] > 70) {
          const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) * 180 / Math.PI;
          parts.push(svg('text', {
            class: 'slant', transform: `translate(${slope > 0 ? to : from}) rotate(${angle})`,
            x: -16 * slope, y: -3, 'text-anchor': slope > 0 ? 'end' : 'start',
          }, `${value} ${unit}`));
        }
      }
    }
  }
  return parts;
}

function componentCharts(name, results, curveIndex) {
  const series = [...hazardSpectra(results, curveIndex), ...designSpectra(results, 'level')];
  if (ordinates(series).length === 0) return [];
  const {unit, perUnit} = results[0];
  const x = logAxis(say('period'), results.map(result => result.period));
  const velocities = series.map(one =>
    ({...one, points: one.points.map(([period, level]) => [period, level * perUnit * period / (2 * Math.PI)])}));
  const y = logAxis(say('velocity'), ordinates(velocities));
  const rates = designSpectra(results, 'rate');
  return [
    figure(name, lineChart(x, logAxis(say('acceleration', unit), ordinates(series)), series)),
    figure(say('tripartite', name), lineChart(x, y, velocities, (toX, toY) => diagonals(x, y, toX, toY))),
    ordinates(rates).length > 0 &&
        figure(say('designRates', name), lineChart(x, logAxis(say('rateAxis'), ordinates(rates), true), rates)),
  ];
}

/** Nothing unless a component has two periods and something to draw at them. */
function spectraPart(results) {
  const components = ['horizontal', 'vertical']
      .map(key => [say(key), results.filter(result => result.period > 0 && result.vertical === (key === 'vertical'))])
      .filter(([, some]) => some.length > 1)
      .map(([name, some]) => [name, some.sort((a, b) => a.period - b.period)]);
  const charts = index => components.flatMap(([name, some]) => componentCharts(name, some, index));
  return charts(0).length > 0 && chooser(say('statistic'), results[0].curves.map(curveName), 0,
      index => charts(index).length > 0 ? figures(charts(index)) : note(say('nothingExceeds')));
}
