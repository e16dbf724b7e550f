// What makes a site's hazard: shares of sources, disaggregation, and the swings of the branch sets.

const LEAST_SHARE = 0.0005;

function shareBars(rows) {
  return html('div', {class: 'bars'}, rows.map(([name, share]) => [
    html('span', {}, name),
    html('span', {}, html('i', {style: `width:${100 * share}%`})),
    html('span', {class: 'number'}, percent(share)),
  ]));
}

function binName(from, to, between) {
  return (from === null ? `< ${to}` : to === null ? `≥ ${from}` : from + between + to).replaceAll('-', '−');
}

function magnitudeTable({bins: allBins, magStep}) {
  const bins = allBins.filter(bin => bin[3] >= LEAST_SHARE);
  const distances = [...new Map(bins.map(([, from, to]) => [from, to]))].sort((a, b) => a[0] - b[0]);
  const mags = [...new Set(bins.map(([mag]) => mag))].sort((a, b) => b - a);
  const most = Math.max(...bins.map(bin => bin[3]));
  const cell = (mag, km) => {
    const share = bins.find(bin => bin[0] === mag && bin[1] === km)?.[3];
    return share ? html('td', {style: `background:rgba(230,120,0,${0.75 * share / most})`}, (100 * share).toFixed(1)) : html('td');
  };
  return html('table', {class: 'heat'},
      html('tr', {}, html('th', {}, DATA.magType), distances.map(([from, to]) => html('th', {}, binName(from, to, '–')))),
      mags.map(mag => html('tr', {},
          html('th', {}, `${mag.toFixed(1)}–${(mag + magStep).toFixed(1)}`), distances.map(([km]) => cell(mag, km)))));
}

function breakdownFigures({shares, split}) {
  const named = shares.filter(([, share]) => share >= LEAST_SHARE);
  const rest = 1 - named.reduce((sum, [, share]) => sum + share, 0);
  const sources = figure(say('bySource'), shareBars(rest > 0.005 ? [...named, [say('otherSources'), rest]] : named));
  if (!split) return figures(sources);
  const epsilons = split.epsilons.map(([from, to, share]) => [binName(from, to, ' … '), share]);
  const means = say('means', DATA.magType, digits3(split.mag), digits3(split.km), digits3(split.epsilon) || '–');
  return figures(
      html('div', {}, sources, epsilons.length > 0 && figure(say('byEpsilon'), shareBars(epsilons))),
      figure(say('byMagnitude'), magnitudeTable(split), note(means)));
}

/** Opens at the level of the ranking rate, if there is one. */
function breakdownPart({breakdowns, unit}) {
  const labels = breakdowns.map(({level, rate}) => say('levelAtRate', withUnit(level, unit), digits3(rate)));
  const ranked = breakdowns.findIndex(({rate}) => Math.abs(rate / DATA.rankBy?.rate - 1) < 0.02);
  return chooser(say('level'), labels, Math.max(0, ranked), index => breakdownFigures(breakdowns[index]));
}

function swingPart(site, {swings, swingCount}) {
  const {measure, unit, at} = DATA.rankBy;
  const all = [site.value, ...swings.flatMap(swing => swing.values).filter(value => value !== null)];
  const [least, most] = [Math.min(...all), Math.max(...all)];
  const along = value => most > least ? 100 * (value - least) / (most - least) : 50;
  const rows = swings.map(({set, source, branches, values}) => {
    const ends = branches.map((branch, i) => ({branch, value: values[i]}))
        .filter(({value}) => value !== null).sort((a, b) => a.value - b.value);
    const [low, high] = [ends[0], ends.at(-1)];
    return [
      html('span', {}, set, source && html('small', {}, source)),
      html('span', {class: 'number'}, digits3(low.value), html('small', {}, low.branch)),
      html('span', {class: 'track'},
          html('i', {style: `left:${along(low.value)}%;width:${along(high.value) - along(low.value)}%`}),
          html('u', {style: `left:${along(site.value)}%`})),
      html('span', {}, digits3(high.value), html('small', {}, high.branch)),
    ];
  });
  return [
    note(say('swingNote', headed(measure, unit), at, withUnit(site.value, unit))),
    html('div', {class: 'swings'}, rows),
    cutNote(swings.length, swingCount, 'swings.csv'),
  ];
}
