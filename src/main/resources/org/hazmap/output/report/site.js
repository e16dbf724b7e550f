// The section that shows one site, or all of a few.

const MOST_SITES_TOGETHER = 30;
const siteMenu = html('select', {id: 'site', onchange: drawChosenSites});
const siteBody = html('div');
const siteArticles = new Map();

function levelTable(results) {
  return results[0].targets.length > 0 && table(results, [
    {head: say('meanLevels'), cell: result => headed(result.displacement ? say(result.label) : result.label, result.unit)},
    ...results[0].targets.map((head, i) => ({head, number: true, cell: result => digits3(result.levels[i])})),
  ]);
}

/** Opens at the level of the ranking rate, if there is one. */
function breakdownPart({breakdowns}) {
  return breakdowns.length > 0 && part('disaggregation',
      chooser(say('level'), breakdowns.map(({label}) => label), Math.max(0, breakdowns.findIndex(({ranked}) => ranked)),
          index => figuresOf(breakdowns[index].figures)));
}

function shakingParts({spectra, designRates, swings}, results) {
  const first = results.findIndex(result => result.label === DATA.rankBy.measure);
  return [
    levelTable(results),
    chooser(say('measure'), results.map(result => result.label), first,
        index => [part('curves', figuresOf(results[index].curves)), breakdownPart(results[index])]),
    spectra[0].figures.length > 0 && part('spectra',
        chooser(say('statistic'), spectra.map(({label}) => label), 0, index => figuresOf(spectra[index].figures))),
    designRates.length + swings.length > 0 && figuresOf([...designRates, ...swings]),
  ];
}

function displacementParts({displacement}, results) {
  return [
    part('displacement', figuresOf(displacement), note(say('cellNote', DATA.displacement.cell)), levelTable(results)),
    breakdownPart(results.at(-1)),
  ];
}

async function siteArticle(site) {
  const heading = html('h3', {}, site.name, ' ', html('small', {}, place(site), site.vs30 && `${say('comma')}Vs30 ${site.vs30} m/s`));
  if (!site.details) return html('article', {}, heading, note(say('noDetails')));
  const details = JSON.parse(new TextDecoder().decode(await unpack(site.details)));
  const results = DATA.quantities.map((quantity, i) => ({...quantity, ...details.quantities[i]}));
  const shaking = results.filter(result => !result.displacement);
  const displacement = results.filter(result => result.displacement);
  return html('article', {}, heading,
      shaking.length > 0 && shakingParts(details, shaking),
      displacement.length > 0 && displacementParts(details, displacement));
}

/** A few sites are all drawn, for paper; the screen shows those that are chosen. */
async function drawChosenSites() {
  const chosen = siteMenu.value;
  const drawn = DATA.sites.length <= MOST_SITES_TOGETHER ? DATA.sites : [DATA.sites[chosen]];
  drawn.forEach(site => siteArticles.has(site) || siteArticles.set(site, siteArticle(site)));
  const articles = await Promise.all(drawn.map(site => siteArticles.get(site)));
  if (chosen !== siteMenu.value) return;
  articles.forEach((article, i) => article.classList.toggle('unchosen', chosen !== 'all' && drawn[i] !== DATA.sites[chosen]));
  refill(siteBody, articles);
}

function showSite(site) {
  siteMenu.value = DATA.sites.indexOf(site);
  return drawChosenSites();
}

/** The menu has the sites in the model's order, and opens at the first that has charts. */
async function siteSection() {
  const {sites} = DATA;
  const few = sites.length <= MOST_SITES_TOGETHER;
  const listed = sites.map((site, value) => ({site, value})).sort((a, b) => a.site.order - b.site.order);
  refill(siteMenu,
      listed.map(({site, value}) => html('option', {value}, site.name)),
      few && html('option', {value: 'all'}, say('allSites')));
  await showSite(listed.find(({site}) => site.details).site);
  return [
    sites.length > 1 && html('div', {class: 'screen choices'},
        html('label', {}, say('site'), ' ', siteMenu),
        few && html('label', {}, html('input', {type: 'checkbox', id: 'print-all', checked: ''}), ' ', say('printAll'))),
    siteBody,
  ];
}
