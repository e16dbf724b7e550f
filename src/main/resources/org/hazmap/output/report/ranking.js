// The answer in a sentence, and the table that ranks the sites.

function displacementHeading() {
  return `${say('displacementOver', DATA.displacement.threshold)}${say('comma')}${say('cell', DATA.displacement.cell)}`;
}

function siteAnswers() {
  const {sites, rankBy, displacement} = DATA;
  const [first, last] = [sites[0], sites.at(-1)];
  if (sites.length === 1) {
    return [
      rankBy && say('answerOne', first.name, rankBy.measure, withUnit(first.value, rankBy.unit), rankBy.at),
      displacement && say('answerDisplacement', first.name, displacement.threshold, digits3(first.displacement),
          say('cell', displacement.cell)),
    ];
  }
  if (sites.length < DATA.siteCount) return [];
  const shaking = site => withUnit(site.greatest?.value ?? site.value, rankBy.unit);
  const byRate = [...sites].sort((a, b) => a.displacement - b.displacement);
  const [safest, worst] = [byRate[0], byRate.at(-1)];
  return [
    rankBy && say('answerMany', say('meanOf', rankBy.measure), rankBy.at, first.name, shaking(first), last.name, shaking(last)),
    displacement && say('answerMany', say('displacementOver', displacement.threshold), say('cell', displacement.cell),
        safest.name, digits3(safest.displacement), worst.name, digits3(worst.displacement)),
  ];
}

async function mapAnswer() {
  const layer = DATA.maps[DATA.opening];
  const raster = await loadRaster(layer);
  const [least, most] = raster.range();
  const answer = say('answerMap', layer.title, raster.spell(least), raster.spell(most));
  return least <= most && [answer, layer.stride > 1 && html('small', {}, say('thinned', layer.stride, layer.file))];
}

function rankingTable() {
  const {sites, rankBy, displacement} = DATA;
  const inUnit = name => headed(name, rankBy.unit);
  const spot = key => site => site[key] && [digits3(site[key].value), place(site[key]).split(' ').map(angle => html('small', {}, angle))];
  return table(sites, [
    sites.length > 1 && {head: say('rank'), number: true, cell: site => site.rank},
    {head: say('site'), cell: site => html('a', {href: '#sites', onclick: () => { showSite(site); }}, site.name)},
    ...(rankBy ? [
      {head: inUnit(say('meanOf', rankBy.measure)), number: true, cell: site => html('b', {}, digits3(site.value))},
      {head: inUnit(say('fractileRange', span(rankBy.fractiles[0], rankBy.fractiles.at(-1), String))), number: true,
        cell: site => span(site.low, site.high)},
      {head: inUnit(say('least')), number: true, cell: spot('least')},
      {head: inUnit(say('greatest')), number: true, cell: spot('greatest')},
    ] : []),
    {head: say('dominantSource'), cell: site => site.dominant && [site.dominant, html('small', {}, percent(site.share))]},
    {head: say('nearestFault'), cell: site => site.fault && [site.fault, html('small', {}, `${site.faultKm.toFixed(site.faultKm < 1 ? 2 : 1)} km`)]},
    displacement && {head: displacementHeading(), number: true, cell: site => digits3(site.displacement)},
  ]);
}

async function summarySection() {
  const {sites, maps, warnings} = DATA;
  const answers = sites.length > 0 ? siteAnswers() : [maps.length > 0 && await mapAnswer()];
  return [
    answers.map(answer => answer && html('p', {class: 'answer'}, answer)),
    warnings.length > 0 && html('p', {class: 'warning'}, html('a', {href: '#warnings'}, say('warningCount', warnings.length))),
    sites.length > 0 && rankingTable(),
    sites.length > 1 && note([say(DATA.rankBy ? 'rankNote' : 'displacementRankNote'), ' ', sites.some(site => site.paths) && say('areaNote')]),
    cutNote(sites.length, DATA.siteCount, 'ranking.csv'),
  ];
}
