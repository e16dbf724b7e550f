// The sections on the model and the run: logic tree, sources, method, warnings and inputs.

/** Entries that take the same value share a line. */
function branchValues({first, count}) {
  const entriesByValue = new Map();
  for (const [entry, key, value] of first) {
    const setting = value && `${key}: ${value}`;
    entriesByValue.set(setting, [...entriesByValue.get(setting) ?? [], entry]);
  }
  const lines = [...entriesByValue].map(([setting, entries]) => html('div', {},
      setting ? html('code', {}, setting) : say('included'), ' ', html('small', {class: 'inline'}, entries.filter(Boolean).join(say('comma')))));
  return count > 0 && [lines, count > first.length && note(say('moreValues', count3(count - first.length)))];
}

/** A branch's weight, or its weight under each condition. */
function branchWeights({cases}, branch) {
  return cases.map(({given, weights}) => html('div', {}, given && html('small', {class: 'inline'}, `${given}: `), String(weights[branch])));
}

function treeSection() {
  const rows = DATA.sets.flatMap(set => set.branches.map((name, i) => ({set, name, i})));
  return [
    table(rows, [
      {head: say('set'), cell: ({set, i}) => i === 0 && [html('b', {}, set.name), html('small', {}, set.entry ? say('eachOf', set.entry) : say('everySource'))]},
      {head: say('branch'), cell: row => row.name},
      {head: say('weight'), cell: ({set, i}) => branchWeights(set, i)},
      {head: say('branchValues'), cell: ({set, i}) => branchValues(set.values[i])},
    ]),
    DATA.sets.some(set => set.values.some(({first}) => first.some(([, , value]) => value.includes('$')))) && note(say('columnNote')),
  ];
}

function shareCell({share, at}) {
  return [html('span', {class: 'share', style: `--share:${100 * share}%`}, percent(share)), DATA.siteCount > 1 && at && html('small', {}, at)];
}

/** What the shares are of. */
function shareNote() {
  const {rankBy, displacement, sites, maps, sourceShares} = DATA;
  if (!sourceShares) return say('noShares');
  if (sites.length === 0) return say('sharesOnMap', maps[0].title);
  const what = rankBy ? `${say('meanOf', rankBy.measure)}${say('comma')}${rankBy.at}` : say('displacementOver', displacement.threshold);
  return say(sites.length > 1 ? 'sharesAtSites' : 'sharesAtSite', what);
}

function sourceSection() {
  const oneDecimal = value => value.toFixed(1);
  return [
    note(shareNote()),
    table(DATA.sources, [
      {head: say('source'), cell: source => [source.name,
        html('small', {}, say(source.kind), source.group !== source.name && say('comma') + say('groupNamed', source.group))]},
      DATA.sourceShares && {head: say(DATA.siteCount === 1 ? 'share' : 'largestShare'), cell: shareCell},
      {head: say('magnitude'), number: true, cell: source => `${source.magType} ${span(...source.mag, value => value.toFixed(2))}`},
      {head: say('length'), number: true, cell: source => span(...source.km, value => value < 100 ? oneDecimal(value) : String(value))},
      {head: say('eventRate'), number: true, cell: source => digits3(source.rate)},
      {head: say('weight'), number: true, cell: source => String(source.weight)},
      {head: say('variants'), number: true, cell: source => count3(source.variants)},
    ], 'sources.csv'),
    note(say('sourceNote')),
    cutNote(DATA.sources.length, DATA.sourceCount, 'sources.csv'),
  ];
}

function fractileMethod({hazard, place: where, ends, sampled, used, error}) {
  const count = ends === null ? say('veryMany') : count3(ends);
  return say('fractilesOf', say(`of.${hazard}`), say(`at.${where}`),
      sampled ? say('sampled', count3(used), count, digits3(error)) : say('enumerated', count));
}

function methodSection() {
  const {exact, selfCheck, fractiles, outOfRange} = DATA;
  return [
    html('ul', {},
        html('li', {}, say(exact ? 'exactKernel' : 'tableKernel')),
        !exact && selfCheck && html('li', {}, say('selfCheck', selfCheck.cells, `${digits3(100 * selfCheck.error)}%`)),
        DATA.meanOfProbabilities && html('li', {}, say('meanOfProbabilities')),
        fractiles.map(tree => html('li', {}, fractileMethod(tree))),
        DATA.samplingErrors.map(([map, error, unit]) => html('li', {}, say('samplingError', map, withUnit(error, unit))))),
    outOfRange.length > 0 && part('outOfRange', table(outOfRange, [
      {head: say('model'), cell: row => row.model},
      {head: say('range'), cell: row => row.range},
      {head: say('largestShare'), number: true, cell: row => percent(row.share)},
      {head: say('measure'), cell: row => row.measure === 'displacement' ? say('of.displacement') : row.measure},
      {head: say('place'), cell: row => row.place},
    ])),
  ];
}

function warningSection() {
  return html('ul', {}, DATA.warnings.map(warning => messageItem(warning)));
}

function assumptionSection() {
  return html('ul', {}, DATA.assumptions.map(({text, sources, count}) => messageItem(text, html('small', {}, fewNames(sources, count)))));
}

function inputSection() {
  return [
    table(DATA.inputs, [
      {head: say('file'), cell: ([path]) => path},
      {head: 'SHA-256', cell: ([, checksum]) => html('code', {}, checksum)},
    ]),
    DATA.modelText && html('details', {}, html('summary', {}, say('modelText')), html('pre', {}, DATA.modelText)),
  ];
}
