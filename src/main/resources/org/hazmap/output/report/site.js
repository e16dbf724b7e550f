// The section that shows one site, or all of a few.

const MOST_SITES_TOGETHER = 30;
const siteMenu = html('select', {id: 'site', onchange: drawChosenSites});
const siteBody = html('div');

function part(key, ...content) {
  return html('div', {class: 'part'}, html('h4', {}, say(key)), content);
}

function shakingParts(site, details, results) {
  const first = results.findIndex(result => result.label === DATA.rankBy.measure);
  const spectra = spectraPart(results);
  return [
    results[0].targets.length > 0 && levelTable(results),
    chooser(say('measure'), results.map(result => result.label), first, index => [
      part('curves', shakingCurves(results[index])),
      results[index].breakdowns.length > 0 && part('disaggregation', breakdownPart(results[index])),
    ]),
    spectra && part('spectra', spectra),
    details.swings.length > 0 && part('swings', swingPart(site, details)),
  ];
}

function displacementPart(results) {
  const total = results.at(-1);
  return part('displacement',
      displacementCurves(results),
      total.targets.length > 0 && levelTable(results),
      total.breakdowns.length > 0 && breakdownPart(total));
}

async function siteArticle(site) {
  const heading = html('h3', {}, site.name, ' ', html('small', {}, place(site), site.vs30 && `${say('comma')}Vs30 ${site.vs30} m/s`));
  if (!site.details) return html('article', {}, heading, note(say('noDetails')));
  const details = JSON.parse(new TextDecoder().decode(await unpack(site.details)));
  const results = DATA.quantities.map((quantity, i) => ({...quantity, ...details.quantities[i]}));
  const shaking = results.filter(result => !result.displacement);
  const displacement = results.filter(result => result.displacement);
  return html('article', {}, heading,
      shaking.length > 0 && shakingParts(site, details, shaking),
      displacement.length > 0 && displacementPart(displacement));
}

async function drawChosenSites() {
  const chosen = siteMenu.value;
  const articles = await Promise.all((chosen === 'all' ? DATA.sites : [DATA.sites[chosen]]).map(siteArticle));
  if (chosen === siteMenu.value) refill(siteBody, articles);
}

function showSite(site) {
  siteMenu.value = DATA.sites.indexOf(site);
  return drawChosenSites();
}

/** The menu has the sites in the model's order, and opens at the first that has charts. */
async function siteSection() {
  const {sites} = DATA;
  const listed = sites.map((site, value) => ({site, value})).sort((a, b) => a.site.order - b.site.order);
  refill(siteMenu,
      listed.map(({site, value}) => html('option', {value}, site.name)),
      sites.length <= MOST_SITES_TOGETHER && html('option', {value: 'all'}, say('allSites')));
  await showSite(listed.find(({site}) => site.details).site);
  return [sites.length > 1 && html('label', {class: 'screen'}, say('site'), ' ', siteMenu), siteBody];
}
