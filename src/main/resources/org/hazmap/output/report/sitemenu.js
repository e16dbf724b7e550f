// The section that shows one site, or all of a few. A page's siteArticle(site) draws each.

const MOST_SITES_TOGETHER = 30;
const siteMenu = html('select', {id: 'site', onchange: drawChosenSites});
const siteBody = html('div');
const siteArticles = new Map();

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
