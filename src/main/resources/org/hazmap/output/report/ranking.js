// The answer in a sentence, and the table that ranks the sites.

const MOST_NAMED = 5;
const MOST_FLAGS = 10;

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

function faultDistance({faultKm}) {
  return `${faultKm.toFixed(faultKm < 1 ? 2 : 1)} km`;
}

/** How far the first place can be trusted. */
function firmness() {
  const [leader] = DATA.sites;
  const tied = DATA.sites.slice(0, leader.worst);
  const rival = DATA.sites.reduce((best, site) => site.first?.share > best.first?.share ? site : best);
  return [
    tied.length > 1 && say('firstTied', fewNames(tied.map(site => site.name))),
    leader.first && say('firstOn', leader.name, percent(leader.first.share)),
    rival !== leader && say('firstOn', rival.name, percent(rival.first.share)),
  ].filter(Boolean).join(' ');
}

function fewNames(names, count = names.length) {
  const few = names.slice(0, MOST_NAMED);
  return count > few.length ? say('andMore', few.join(say('comma')), count3(count - few.length)) : few.join(say('comma'));
}

function faultCautions() {
  const flagged = DATA.sites.filter(site => site.near || site.below.length > 0);
  return flagged.length > 0 && html('ul', {id: 'flags', class: 'warning'},
      flagged.slice(0, MOST_FLAGS).map(site => html('li', {}, html('b', {}, site.name), ': ', [
        site.near && say('isNear', site.fault, faultDistance(site)),
        site.below.length > 0 && say('isAbove', fewNames(site.below)),
      ].filter(Boolean).join(say('semicolon')))),
      flagged.length > MOST_FLAGS && html('li', {}, say('firstOf', MOST_FLAGS, count3(flagged.length), 'ranking.csv')));
}

function rankingNotes() {
  const {sites, rankBy, tie, nearKm} = DATA;
  const {first} = sites[0];
  const several = sites.length > 1;
  return [
    several && say(rankBy ? 'rankNote' : 'displacementRankNote'),
    several && say(sites.some(site => site.best < site.worst) ? 'tieNote' : 'noTieNote', Math.round(100 * tie)),
    first && say(first.sampled ? 'firstSampledNote' : 'firstNote', count3(first.ends)),
    sites.some(site => site.paths) && say('areaNote'),
    sites.some(site => site.fault) && say('flagNote', nearKm),
  ].filter(Boolean).join(' ');
}

function rankingTable() {
  const {sites, rankBy, displacement} = DATA;
  const inUnit = name => headed(name, rankBy.unit);
  const flags = site => [site.near && 'nearTrace', site.below.length > 0 && 'abovePlane'].map(key => key && html('small', {class: 'flag'}, say(key)));
  return table(sites, [
    sites.length > 1 && {head: say('rank'), number: true,
      cell: site => [site.rank, site.best < site.worst && html('small', {}, say('tied', site.best, site.worst))]},
    {head: say('site'), cell: site => [html('a', {href: '#sites', onclick: () => { showSite(site); }}, site.name), flags(site)]},
    ...(rankBy ? [
      {head: inUnit(say('meanOf', rankBy.measure)), number: true, cell: site => html('b', {}, digits3(site.value))},
      {head: inUnit(say('fractileRange', span(rankBy.fractiles[0], rankBy.fractiles.at(-1), String))), number: true,
        cell: site => span(site.low, site.high)},
      {head: inUnit(say('withinArea')), number: true, cell: site => site.greatest && span(site.least.value, site.greatest.value)},
    ] : []),
    {head: say('firstShare'), number: true, cell: site => site.first && percent(site.first.share)},
    {head: say('dominantSource'), cell: site => site.dominant && [site.dominant, html('small', {}, percent(site.share))]},
    {head: say('nearestFault'), cell: site => site.fault && [site.fault, html('small', {}, faultDistance(site))]},
    displacement && {head: displacementHeading(), number: true, cell: site => digits3(site.displacement)},
  ], 'ranking.csv');
}

async function summarySection() {
  const {sites, maps, warnings} = DATA;
  const answers = sites.length > 0 ? siteAnswers() : [maps.length > 0 && await mapAnswer()];
  return [
    answers.map(answer => answer && html('p', {class: 'answer'}, answer)),
    sites.length > 1 && html('p', {id: 'firmness'}, firmness()),
    warnings.length > 0 && html('p', {class: 'warning'}, html('a', {href: '#warnings'}, say('warningCount', warnings.length))),
    sites.length > 0 && [rankingTable(), faultCautions(), note(rankingNotes())],
    cutNote(sites.length, DATA.siteCount, 'ranking.csv'),
  ];
}
