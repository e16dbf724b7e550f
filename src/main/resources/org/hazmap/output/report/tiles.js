// GSI's map tiles. A page has this script, and may use the network, only if its model asks for them.

const TILE_PX = 256;

/** The map is not in Mercator's projection, so each tile is stretched between its own corners. */
function placeTiles(map, tiles) {
  tiles.clearLayers();
  const {url, leastZoom, mostZoom} = DATA.tiles;
  const view = map.getBounds();
  const z = Math.min(mostZoom, Math.round(Math.log2(map.getSize().x / TILE_PX * 360 / (view.getEast() - view.getWest()))));
  if (z < leastZoom) return;
  const tileOf = corner => L.CRS.EPSG3857.latLngToPoint(corner, z).divideBy(TILE_PX).floor();
  const cornerOf = (x, y) => L.CRS.EPSG3857.pointToLatLng(L.point(x, y).multiplyBy(TILE_PX), z);
  const [first, last] = [tileOf(view.getNorthWest()), tileOf(view.getSouthEast())];
  for (let x = first.x; x <= last.x; x++) {
    for (let y = first.y; y <= last.y; y++) {
      const tile = L.imageOverlay(L.Util.template(url, {x, y, z}), [cornerOf(x, y), cornerOf(x + 1, y + 1)], {pane: 'gsi'});
      // GSI has no tiles of the open sea.
      tile.on('error', () => tiles.removeLayer(tile)).addTo(tiles);
    }
  }
}

/** No tile is fetched until the reader ticks the box. */
function tileSwitch(map, credits) {
  Object.assign(map.createPane('gsi').style, {zIndex: 300, mixBlendMode: 'multiply'});
  const credit = html('a', {href: DATA.tiles.creditUrl, rel: 'noreferrer'}, say('gsiCredit')).outerHTML;
  const tiles = following(map, placeTiles)
      .on('add', () => credits.addAttribution(credit)).on('remove', () => credits.removeAttribution(credit));
  const box = html('input', {type: 'checkbox', id: 'tiles', onchange: () => box.checked ? tiles.addTo(map) : tiles.remove()});
  return html('label', {title: say('gsiCredit')}, box, ' ', say('gsiTiles'));
}
