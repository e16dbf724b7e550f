// The hazard curve of the cell that is clicked on the map.

/** Every level's rate, from the curves that the run kept. */
async function keptCurve(curve, lon, lat) {
  curve.rasters ??= Promise.all(curve.cells.rates.map(values => loadRaster({...curve.cells, values})));
  return (await curve.rasters).map((raster, i) => [curve.levels[i], raster.at(lon, lat)]);
}

/** Each map of the mean gives one point of the curve. */
async function pointsOfMaps(index, lon, lat) {
  const layers = DATA.maps.filter(layer => layer.curve === index && layer.point);
  const values = await Promise.all(layers.map(async layer => (await loadRaster(layer)).at(lon, lat)));
  return layers.map(({kind, point}, i) => kind === 'LEVEL' ? [values[i], point.rate]
    : [point.level, kind === 'PROBABILITY' ? -Math.log1p(-values[i]) / point.years : values[i]]).sort((a, b) => a[0] - b[0]);
}

/** The middle of the cell that holds a place. */
function cellMiddle({west, north, stepLon, stepLat}, lon, lat) {
  return {
    lon: west + (Math.floor((lon - west) / stepLon) + 0.5) * stepLon,
    lat: north - (Math.floor((north - lat) / stepLat) + 0.5) * stepLat,
  };
}

function cellChart(curve, points, caption) {
  const chart = chartOf(curve.axes, caption);
  const lines = chart.querySelector('.lines');
  const places = points.map(point => placer(lines)(...point));
  const [[, , left, right], [, , bottom, top]] = [lines.dataset.x, lines.dataset.y].map(spec => spec.split(' '));
  const box = {x: left, y: top, width: right - left, height: bottom - top};
  // An inner svg element cuts off what lies beyond the axes.
  lines.append(svg('svg', {...box, viewBox: Object.values(box).join(' ')},
      curve.cells ? svg('polyline', {points: places.map(({cx, cy}) => `${cx},${cy}`).join(' '), fill: 'none', stroke: '#111', 'stroke-width': 2.6})
        : places.map(spot => svg('circle', {...spot, r: 4})),
      pointMarks(lines, say('mean'), points)));
  return chart;
}

/** What to show for a click on one of the maps, and where to mark it; no mark outside the cells. */
async function cellCurve(layer, lon, lat) {
  const curve = DATA.cellCurves[layer.curve];
  const grid = curve.cells ?? layer;
  const all = await (curve.cells ? keptCurve(curve, lon, lat) : pointsOfMaps(layer.curve, lon, lat));
  if (all.every(point => point.some(Number.isNaN))) return {content: note(say('noCell'))};
  const middle = cellMiddle(grid, lon, lat);
  const points = all.filter(([level, rate]) => level > 0 && rate > 0 && rate < Infinity);
  const caption = say('cellCurve', curve.label, place(middle));
  const values = table(points, [
    {head: headed(curve.label, curve.unit), number: true, cell: ([level]) => digits3(level)},
    {head: say('rateAxis'), number: true, cell: ([, rate]) => digits3(rate)},
    {head: say('returnPeriod'), number: true, cell: ([, rate]) => digits3(1 / rate)},
  ]);
  return {middle, content: [
    points.length > 0 ? figures(figure(caption, cellChart(curve, points, caption)), values) : note(say('nothingExceeds')),
    !curve.cells && note(say('pointsOnly')),
    grid.stride > 1 && note(say('thinnedCurve', grid.stride)),
  ]};
}

/** Keeps a panel in step with the last click and with the layer that is chosen. */
function addCellCurve(map, menu, section) {
  const panel = section.appendChild(html('div', {id: 'cell', class: 'screen'}));
  const mark = L.circleMarker([0, 0], {radius: 7, color: '#0050ff', weight: 3, fill: false, interactive: false});
  let clicked;
  let turns = 0;
  async function show() {
    const turn = ++turns;
    const {middle, content} = await cellCurve(DATA.maps[menu.value], clicked.lng, clicked.lat);
    if (turn !== turns) return;
    if (middle) mark.setLatLng([middle.lat, middle.lon]).addTo(map);
    else mark.remove();
    refill(panel, content).classList.toggle('screen', !middle);
  }
  refill(panel, note(say('clickHere')));
  map.on('click', event => {
    clicked = event.latlng;
    show().then(() => panel.scrollIntoView({block: 'nearest'}));
  });
  menu.addEventListener('change', () => clicked && show());
}
