// One site of a comparison: its levels, its curves and spectra, and the sources behind them.

const MOST_CURVES_TOGETHER = 2;

function shown3(value) {
  return digits3(value) || '–';
}

/** B over A; or, for intensity, B less A. */
function changeOf({ratio, difference}, intensity) {
  if (!intensity) return shown3(ratio);
  if (difference === null) return '–';
  const size = Math.abs(difference).toFixed(2);
  return Number(size) === 0 ? size : `${difference < 0 ? '−' : '+'}${size}`;
}

function fromTo(a, b) {
  return a === b ? a : `${a} → ${b}`;
}

function sourceName({name, entry}) {
  return [name, entry && entry !== name && html('small', {}, entry)];
}

/** A table of a few short numbers, which a phone can show as it is. */
function narrowTable(rows, columns) {
  const whole = table(rows, columns);
  [whole, ...whole.children].forEach(element => element.classList.remove('wide'));
  return whole;
}

function levelsTable(levels) {
  return narrowTable(levels, [
    {head: say('measure'), cell: row => row.measure},
    {head: 'A', number: true, cell: row => shown3(row.a)},
    {head: 'B', number: true, cell: row => shown3(row.b)},
    {head: say('ratioHead'), number: true, cell: row => !row.intensity && html('b', {}, changeOf(row, false))},
    {head: say('differenceHead'), number: true, cell: row => row.intensity && html('b', {}, changeOf(row, true))},
  ]);
}

/** A table for each rate. */
function levelTables(levels) {
  return [...new Set(levels.map(({at}) => at))].map(at => figure(say('meansAt', at), levelsTable(levels.filter(row => row.at === at))));
}

function chancesTable(chances) {
  return narrowTable(chances, [
    {head: say('level'), cell: row => row.at},
    {head: 'A', number: true, cell: row => `${digits3(100 * row.a)}%`},
    {head: 'B', number: true, cell: row => `${digits3(100 * row.b)}%`},
    {head: say('ratioHead'), number: true, cell: row => html('b', {}, changeOf(row, false))},
  ]);
}

function explanationTable(site, {label, rows, threshold}) {
  return figure([site.name, say('comma'), label],
    (threshold ? table : narrowTable)(rows, [
      {head: say('source'), cell: sourceName},
      {head: say('status'), cell: row => row.status && row.status !== 'same' && html('b', {}, say(`status.${row.status}`))},
      {head: say('shareIn', 'A'), number: true, cell: row => percent(row.shareA)},
      {head: say('shareIn', 'B'), number: true, cell: row => percent(row.shareB)},
      threshold && {head: say('rateIn', 'A'), number: true, cell: row => digits3(row.rateA)},
      threshold && {head: say('rateIn', 'B'), number: true, cell: row => digits3(row.rateB)},
    ]),
    note(say(threshold ? 'atOneLevel' : 'atOwnLevels')));
}

function curvesPart(curves, displacement, spectra) {
  if (curves.length <= MOST_CURVES_TOGETHER) return figuresOf([...curves, ...displacement, ...spectra]);
  const always = [...displacement, ...spectra];
  return chooser(say('measure'), curves.map(({caption}) => caption), 0, index => figuresOf([curves[index], ...always]));
}

async function siteArticle(site) {
  const heading = html('h3', {}, site.name, ' ', html('small', {}, place(site)));
  if (!site.details) return html('article', {}, heading, note(say('noDetails')));
  const {levels, chanceHead, chances, curves, displacement, spectra, explanations} = JSON.parse(new TextDecoder().decode(await unpack(site.details)));
  return html('article', {class: 'compared'}, heading,
      figures(levelTables(levels), chances.length > 0 && figure(chanceHead, chancesTable(chances))),
      curves.length + displacement.length + spectra.length > 0 && curvesPart(curves, displacement, spectra),
      explanations.length > 0 && part('causes',
          chooser(say('level'), explanations.map(({label}) => label), Math.max(0, explanations.findIndex(({ranked}) => ranked)),
              index => explanationTable(site, explanations[index]))),
      explanations.length === 0 && TWO_RUNS && note(say('unexplained')));
}
