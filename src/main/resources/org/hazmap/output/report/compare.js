// The sections of a comparison's report.

const SIDES = DATA.sides.map((side, index) => ({...side, letter: 'AB'[index]}));
const TWO_RUNS = SIDES.every(side => !side.published);
const WARNING_COUNT = DATA.warnings.length + new Set(SIDES.flatMap(side => side.warnings)).size;

function changeAnswer() {
  const {sites, rankBy} = DATA;
  const key = rankBy.intensity ? 'difference' : 'ratio';
  const head = say(`${key}Head`);
  const spell = site => changeOf(site, rankBy.intensity);
  if (sites.length === 1) {
    const [site] = sites;
    return say('changeAtOne', rankBy.label, site.name, withUnit(site.a, rankBy.unit), withUnit(site.b, rankBy.unit), head, spell(site));
  }
  const known = sites.filter(site => site[key] !== null).sort((one, other) => one[key] - other[key]);
  if (known.length === 0) return false;
  const [least, most] = [known[0], known.at(-1)];
  const answer = spell(least) === spell(most)
    ? say('changeAtAll', rankBy.label, head, spell(least))
    : say('changeAtMany', rankBy.label, head, spell(least), least.name, spell(most), most.name);
  return [answer, known.length < sites.length && html('small', {}, say('noRatioAt', count3(sites.length - known.length)))];
}

function rankAnswer() {
  const {sites} = DATA;
  const moved = sites.filter(site => site.rankA !== site.rankB).length;
  const firsts = key => sites.filter(site => site[key] === 1).map(site => site.name);
  const [a, b] = [firsts('rankA'), firsts('rankB')];
  return [
    moved > 0 ? say('ranksChanged', count3(moved), count3(sites.length)) : say('ranksKept'),
    a.length === 1 && b.length === 1 && (a[0] === b[0] ? say('leastInBoth', a[0]) : say('leastInEach', a[0], b[0])),
  ].filter(Boolean).join(say('gap'));
}

/** Nothing if no site's rate changes in the digits that are shown. */
function displacementAnswer() {
  const size = site => Math.abs(site.displacement.b - site.displacement.a);
  const [most] = DATA.sites.filter(site => site.displacement && size(site) > 0).sort((one, other) => size(other) - size(one));
  return most && say('displacedMost', DATA.displacementHead, most.name, digits3(most.displacement.a), digits3(most.displacement.b));
}

function mapSpan({least, greatest, intensity}) {
  return [least, greatest].map(value => changeOf({ratio: value, difference: value}, intensity));
}

function answers() {
  const {sites, maps, rankBy, sourceCounts: counts} = DATA;
  const allRanked = rankBy && sites.length === DATA.siteCount;
  const map = maps[DATA.opening];
  return [
    allRanked && changeAnswer(),
    allRanked && sites.length > 1 && rankAnswer(),
    allRanked && displacementAnswer(),
    !allRanked && map?.cells > 0 && say('answerMap', map.title, ...mapSpan(map)),
    TWO_RUNS && (counts.all > 0 ? say('sourcesDiffer', counts.added, counts.removed, counts.changed) : say('sourcesAlike')),
  ];
}

function ranksTable() {
  const {sites, rankBy} = DATA;
  const rank = site => (site.rankA === site.rankB ? site.rankA : html('b', {}, fromTo(site.rankA, site.rankB)));
  return table(sites, [
    {head: say('site'), cell: site => html('a', {href: '#sites', onclick: () => { showSite(site); }}, site.name)},
    sites.length > 1 && {head: say('rankChange'), number: true, cell: rank},
    {head: headed('A', rankBy.unit), number: true, cell: site => shown3(site.a)},
    {head: headed('B', rankBy.unit), number: true, cell: site => shown3(site.b)},
    {head: say(rankBy.intensity ? 'differenceHead' : 'ratioHead'), number: true, cell: site => html('b', {}, changeOf(site, rankBy.intensity))},
    {head: say('cause'), cell: ({cause}) => cause && [cause.name,
      html('small', {}, say(`status.${cause.status}`), say('comma'), fromTo(percent(cause.shareA), percent(cause.shareB)))]},
    {head: DATA.displacementHead, number: true, cell: ({displacement: rates}) => rates && fromTo(digits3(rates.a), digits3(rates.b))},
  ]);
}

function summarySection() {
  const {sites, rankBy} = DATA;
  return [
    SIDES.map(side => html('p', {class: 'side'}, html('b', {}, side.letter), html('span', {}, side.title, html('small', {}, side.name)))),
    answers().map(answer => answer && html('p', {class: 'answer'}, answer)),
    WARNING_COUNT > 0 && html('p', {class: 'warning'}, html('a', {href: '#warnings'}, say('warningCount', WARNING_COUNT))),
    rankBy && ranksTable(),
    rankBy && note([sites.length > 1 && say('ranksNote'), rankBy.byGreatest && say('greatestNote'), say('accuracyNote')]
        .filter(Boolean).join(say('gap'))),
    cutNote(sites.length, DATA.siteCount, 'ranks.csv'),
  ];
}

async function mapSection(section) {
  await drawMap(section);
  return DATA.maps.length > 0 && [
    note(say('colourNote')),
    table(DATA.maps.filter(map => !map.mask), [
      {head: say('map'), cell: map => map.title},
      {head: say('rangeOnMap'), number: true, cell: map => [...new Set(mapSpan(map))].join(' … ')},
      {head: say('cellCount'), number: true, cell: map => count3(map.cells)},
      {head: say('newCells'), number: true, cell: map => map.newCells > 0 && count3(map.newCells)},
    ]),
  ];
}

/** Opens at the site whose ratio is farthest from 1. */
async function sitesSection() {
  const content = await siteSection();
  const size = site => (site.ratio ? Math.abs(Math.log(site.ratio)) : site.a === site.b ? 0 : Infinity);
  await showSite(DATA.sites.filter(site => site.details).reduce((most, site) => (size(site) > size(most) ? site : most)));
  return content;
}

function sourceChanges() {
  const trait = spell => ({a, b}) => (a && b ? fromTo(spell(a), spell(b)) : spell(a ?? b));
  const weighted = DATA.sources.some(({a, b}) => [a, b].some(traits => traits && traits.weight !== 1));
  return [
    table(DATA.sources, [
      {head: say('source'), cell: sourceName},
      {head: say('status'), cell: row => [say(`status.${row.status}`), row.moved && html('small', {}, say('moved'))]},
      {head: say('magnitude'), number: true, cell: trait(({magType, mag}) => `${magType} ${digits3(mag)}`)},
      {head: say('eventRate'), number: true, cell: trait(({rate}) => digits3(rate))},
      {head: say('length'), number: true, cell: trait(({km}) => digits3(km))},
      {head: say('bValue'), number: true, cell: trait(({b}) => digits3(b))},
      weighted && {head: say('weight'), number: true, cell: trait(({weight}) => digits3(weight))},
    ]),
    cutNote(DATA.sources.length, DATA.sourceCounts.all, 'source_changes.csv'),
  ];
}

function inputChanges() {
  const file = key => row => row[key] && [html('code', {}, row[key].path), html('small', {}, row[key].sha256.slice(0, 12))];
  return [
    DATA.inputs.length > 0 && table(DATA.inputs, [
      TWO_RUNS && {head: say('status'), cell: row => say(`status.${row.status}`)},
      {head: 'A', cell: file('a')},
      {head: 'B', cell: file('b')},
    ]),
    cutNote(DATA.inputs.length, DATA.inputCount, 'inputs.csv'),
    note(say('sameInputs', count3(DATA.sameInputs))),
  ];
}

function settingsTable() {
  const rows = [
    ['version', side => side.version],
    ['kernel', side => side.kernel && say(`kernel.${side.kernel}`)],
    ['window', side => say(side.years === 1 ? 'oneYear' : 'years', side.years)],
    ['meanOver', side => side.mean && say(`mean.${side.mean}`)],
  ].map(([key, spell]) => [say(key), ...SIDES.map(spell)]);
  const cell = index => row => (row[1] === row[2] || !TWO_RUNS ? row[index] : html('b', {}, row[index]));
  return table(rows, [{head: '', cell: row => row[0]}, {head: 'A', cell: cell(1)}, {head: 'B', cell: cell(2)}]);
}

function listPart(heading, texts) {
  return texts.length > 0 && [html('h4', {}, heading), html('ul', {}, texts.map(text => html('li', {}, text)))];
}

function differencesSection() {
  return [
    TWO_RUNS && part('sources', DATA.sources.length > 0 ? sourceChanges() : html('p', {}, say('sourcesAlike')), note(say('sourcesNote'))),
    part('inputs', inputChanges()),
    part('runs', settingsTable()),
    SIDES.map(side => listPart(say('assumedOnlyIn', side.letter), side.assumptions)),
  ];
}

/** A warning that both runs gave is listed once. */
function warningsSection() {
  const [a, b] = SIDES.map(side => side.warnings);
  return [
    listPart(say('ofComparison'), DATA.warnings),
    listPart(say('ofBoth'), a.filter(text => b.includes(text))),
    listPart(say('ofRun', 'A'), a.filter(text => !b.includes(text))),
    listPart(say('ofRun', 'B'), b.filter(text => !a.includes(text))),
  ];
}

drawPage([
  {id: 'summary', draw: summarySection},
  {id: 'map', draw: mapSection},
  DATA.sites.length > 0 && {id: 'sites', key: 'siteChanges', draw: sitesSection},
  {id: 'differences', draw: differencesSection},
  WARNING_COUNT > 0 && {id: 'warnings', draw: warningsSection},
]);
