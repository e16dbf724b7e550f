// The sections on the model and the run: logic tree, sources, method, warnings and inputs.

function treeSection() {
  const rows = DATA.sets.flatMap(set => set.cases.map(one => ({...set, ...one})));
  const branches = row => row.branches.map((branch, i) =>
    row.weights[i] > 0 && html('span', {class: 'branch'}, branch, ' ', html('b', {}, String(row.weights[i]))));
  return table(rows, [
    {head: say('appliesTo'), cell: row => row.entry ?? say('everySource')},
    {head: say('set'), cell: row => row.name},
    {head: say('given'), cell: row => row.given},
    {head: say('weights'), cell: branches},
  ]);
}

function sourceSection() {
  const oneDecimal = value => value.toFixed(1);
  return [
    table(DATA.sources, [
      {head: say('source'), cell: source => source.name},
      {head: say('group'), cell: source => source.group},
      {head: say('kind'), cell: source => say(source.kind)},
      {head: say('magnitude'), number: true, cell: source => `${source.magType} ${span(...source.mag, value => value.toFixed(2))}`},
      {head: say('length'), number: true, cell: source => span(...source.km, value => value < 100 ? oneDecimal(value) : String(value))},
      {head: say('eventRate'), number: true, cell: source => digits3(source.rate)},
      {head: say('weight'), number: true, cell: source => String(source.weight)},
      {head: say('variants'), number: true, cell: source => count3(source.variants)},
    ]),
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
      {head: say('measure'), cell: row => row.measure},
      {head: say('place'), cell: row => row.place},
    ])),
  ];
}

function warningSection() {
  return html('ul', {}, DATA.warnings.map(warning => html('li', {}, warning)));
}

function assumptionSection() {
  return html('ul', {}, DATA.assumptions.map(assumption => html('li', {}, assumption)));
}

function inputSection() {
  return table(DATA.inputs, [
    {head: say('file'), cell: ([path]) => path},
    {head: 'SHA-256', cell: ([, checksum]) => html('code', {}, checksum)},
  ]);
}
