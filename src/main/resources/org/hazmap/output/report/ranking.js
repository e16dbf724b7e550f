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
  const score = site => rankBy ? withUnit(site.greatest?.value ?? site.value, rankBy.unit) : digits3(site.displacement);
  const what = rankBy
    ? [say('meanOf', rankBy.measure), rankBy.at]
    : [say('displacementOver', displacement.threshold), say('cell', displacement.cell)];
  return [say('answerMany', ...what, first.name, score(first), last.name, score(last))];
}

async function mapAnswer() {
  const raster = await loadRaster(DATA.maps[0]);
  const [least, most] = raster.range();
  return least <= most && say('answerMap', DATA.maps[0].title, raster.spell(least), raster.spell(most));
}

function rankingTable() {
  const {sites, rankBy, displacement} = DATA;
  const inUnit = name => headed(name, rankBy.unit);
  const spot = key => site => site[key] && [digits3(site[key].value), html('small', {}, place(site[key]))];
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
    {head: say('dominantSource'), cell: site => site.dominant && `${site.dominant} (${percent(site.share)})`},
    {head: say('nearestFault'), cell: site => site.fault},
    {head: say('distance'), number: true, cell: site => site.faultKm?.toFixed(site.faultKm < 1 ? 2 : 1)},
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
    sites.length > 1 && note(say('rankNote')),
    cutNote(sites.length, DATA.siteCount, 'ranking.csv'),
  ];
}
