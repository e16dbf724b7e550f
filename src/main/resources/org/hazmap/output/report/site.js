// One site of a run: its levels and charts.

function levelTable(results) {
  return results[0].targets.length > 0 && table(results, [
    {head: say('meanLevels'), cell: result => headed(result.displacement ? say(result.label) : result.label, result.unit)},
    ...results[0].targets.map((target, i) => ({head: target.replace(/ ?([(（])/, '\n$1'), number: true, cell: result => digits3(result.levels[i])})),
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
    designRates.length + swings.length > 0 && html('div', {class: 'part'}, figuresOf([...designRates, ...swings])),
  ];
}

function displacementParts({displacement}, results) {
  return [
    part('displacement', figuresOf(displacement), note(say('cellNote', DATA.displacement.cell)), levelTable(results)),
    breakdownPart(results.at(-1)),
  ];
}

async function siteArticle(site) {
  const heading = html('h3', {}, site.name, ' ', html('small', {}, place(site),
      DATA.usesVs30 && site.ground.vs30 && `${say('comma')}Vs30 ${site.ground.vs30} m/s`));
  if (!site.details) return html('article', {}, heading, note(say('noDetails')));
  const details = JSON.parse(new TextDecoder().decode(await unpack(site.details)));
  const results = DATA.quantities.map((quantity, i) => ({...quantity, ...details.quantities[i]}));
  const shaking = results.filter(result => !result.displacement);
  const displacement = results.filter(result => result.displacement);
  const {least, greatest} = site;
  return html('article', {}, heading,
      greatest && note(say('areaSpots', place(least), digits3(least.value), place(greatest), digits3(greatest.value))),
      shaking.length > 0 && shakingParts(details, shaking),
      displacement.length > 0 && displacementParts(details, displacement));
}
