// The map to pan: a raster, the scenery and the sites, with a legend and the value under the pointer.

const SCENERY_STYLES = {
  prefectures: {color: '#6b7580', weight: 0.6, interactive: false},
  basemap: {color: '#3c4650', weight: 0.9, interactive: false},
  zones: {color: '#7790a8', weight: 0.8, dashArray: '7 4'},
  projections: {color: '#444', weight: 0.8, dashArray: '2 3', interactive: false},
  faults: {color: '#000', weight: 1.8},
  points: {color: '#000', weight: 1.5},
  differing: {color: '#000', weight: 4, dashArray: '10 4', lineCap: 'butt'},
};
const MOST_SITE_NAMES = 40;
const MOST_BOLD_FAULTS = 100;

/** Longitude and latitude as straight axes, with distances true at one latitude. */
function flatCrs(latitude) {
  const shrink = Math.cos(latitude * Math.PI / 180);
  return L.extend({}, L.CRS.Earth, {
    projection: L.Projection.LonLat,
    transformation: new L.Transformation(shrink / 360, 0.5, -1 / 360, 0.5),
    wrapLng: undefined,
  });
}

function decodePath(changes) {
  const path = [];
  for (let i = 0, x = 0, y = 0; i < changes.length; i += 2) {
    x += changes[i];
    y += changes[i + 1];
    path.push([y / 1e5, x / 1e5]);
  }
  return path;
}

function shapesOf({name, paths}, style) {
  return paths.map(decodePath).map(path => {
    const shape = path.length === 1 ? L.circleMarker(path[0], {...style, radius: 2}) : L.polyline(path, style);
    // Leaflet would read a string as HTML.
    return name ? shape.bindTooltip(() => html('span', {}, name), {sticky: true}) : shape;
  });
}

function siteMarks() {
  const few = DATA.sites.length <= MOST_SITE_NAMES;
  const style = {color: '#000', weight: few ? 1.8 : 1, fillColor: '#fff', fillOpacity: 1, radius: few ? 5 : 3};
  return L.layerGroup(DATA.sites.flatMap(site => [
    ...(site.paths ? shapesOf(site, {color: '#000', weight: 1.5}) : []),
    L.circleMarker([site.lat, site.lon], style)
        .bindTooltip(() => html('span', {}, site.name))
        .on('click', event => {
          L.DomEvent.stopPropagation(event);
          showSite(site).then(() => document.getElementById('sites').scrollIntoView());
        }),
  ]));
}

/** Names the sites in view, leaving out a name that would cover another, or a site. */
function nameSites(map, names) {
  names.clearLayers();
  const size = map.getSize();
  const inView = DATA.sites.filter(site => map.getBounds().contains([site.lat, site.lon]));
  if (inView.length > MOST_SITE_NAMES) return;
  const points = inView.map(site => map.latLngToContainerPoint([site.lat, site.lon]));
  const taken = points.map(({x, y}) => L.bounds([x - 5, y - 5], [x + 5, y + 5]));
  inView.forEach((site, i) => {
    const label = html('span', {}, site.name);
    const icon = L.divIcon({html: label, className: 'site-name', iconSize: [0, 0]});
    const marker = L.marker([site.lat, site.lon], {icon, interactive: false, keyboard: false}).addTo(names);
    const [width, height] = [label.offsetWidth, label.offsetHeight];
    const boxAt = corner => L.bounds(points[i].add(corner), points[i].add(corner).add([width, height]));
    const corner = [[8, -height / 2], [-8 - width, -height / 2], [-width / 2, -8 - height], [-width / 2, 8]]
        .find(tried => L.bounds([0, 0], size).contains(boxAt(tried)) && !taken.some(box => box.intersects(boxAt(tried))));
    if (corner) {
      taken.push(boxAt(corner));
      label.style.transform = `translate(${corner[0]}px, ${corner[1]}px)`;
    } else {
      names.removeLayer(marker);
    }
  });
}

function overlaySwitch(map, key, layer, sample) {
  const box = html('input', {type: 'checkbox', checked: '', onchange: () => box.checked ? layer.addTo(map) : layer.remove()});
  layer.addTo(map);
  return html('label', {}, box, svg('svg', {width: 26, height: 12}, sample), say(key));
}

function addOverlays(map) {
  const switches = Object.entries(DATA.scenery).map(([key, items]) => {
    const style = {...SCENERY_STYLES[key], ...(key === 'faults' && items.length > MOST_BOLD_FAULTS && {weight: 1})};
    const line = {fill: 'none', stroke: style.color, 'stroke-width': style.weight, 'stroke-dasharray': style.dashArray ?? ''};
    const phrase = key === 'basemap' && DATA.credit ? 'coast' : key;
    return overlaySwitch(map, phrase, L.layerGroup(items.flatMap(item => shapesOf(item, style))),
        key === 'points' ? svg('circle', {cx: 13, cy: 6, r: 2, ...line}) : svg('path', {d: 'M0 6H26', ...line}));
  });
  if (DATA.sites.length > 0) {
    const names = L.layerGroup();
    const rename = () => map.hasLayer(names) && nameSites(map, names);
    const sample = svg('circle', {cx: 13, cy: 6, r: 4.5, fill: '#fff', stroke: '#000', 'stroke-width': 1.6});
    map.on('moveend', rename);
    names.on('add', rename);
    switches.push(overlaySwitch(map, 'sites', siteMarks().addLayer(names), sample));
  }
  return switches.reverse();
}

function legendOf(layer) {
  const {classes} = layer;
  const ordered = layer.kind === 'DOMINANT_GROUP' ? [...classes.slice(1), classes[0]] : [...classes].reverse();
  return [html('b', {}, layer.legend),
    ordered.map(({colour, label}) => html('div', {}, html('i', {style: `background:${colour}`}), label))];
}

/** Fills the menu, and keeps the raster, legend and readout in step with it. */
async function addRasters(map, {menu, legend, readout, remark}) {
  let raster;
  let overlay;
  async function show() {
    const index = Number(menu.value);
    const layer = DATA.maps[index];
    const loaded = await loadRaster(layer);
    if (index !== Number(menu.value)) return;
    raster = loaded;
    overlay?.remove();
    overlay = L.imageOverlay(raster.picture(), raster.bounds, {pane: 'tilePane', className: 'cells', alt: layer.title}).addTo(map);
    refill(legend, legendOf(layer));
    refill(readout, say('pointHere'));
    refill(remark, layer.stride > 1 && say('thinned', layer.stride, layer.file));
    await overlay.getElement().decode();
    readout.dataset.file = layer.file;
  }
  for (const quantity of new Set(DATA.maps.map(layer => layer.quantity))) {
    menu.append(html('optgroup', {label: quantity},
        DATA.maps.map((layer, value) => layer.quantity === quantity && html('option', {value}, layer.title))));
  }
  menu.value = DATA.opening;
  menu.onchange = show;
  await show();
  // Leaflet's own events are throttled over a canvas, and would leave a stale value.
  L.DomEvent.on(map.getContainer(), 'mousemove click', event => {
    const {lng: lon, lat} = map.mouseEventToLatLng(event);
    refill(readout, html('b', {}, raster.spell(raster.at(lon, lat))), ' ', html('span', {}, place({lon, lat})));
  });
}

/** On paper the map has one size, whatever the screen's, and shows what the screen showed. */
function keepFrameOnPaper(map) {
  let view;
  addEventListener('beforeprint', () => {
    view = [map.getCenter(), map.getZoom()];
    const bounds = map.getBounds();
    // What is cleared on a canvas prints as white, over the cells. A change of size clears it anyway.
    map.options.renderer._clear = () => {};
    map.getContainer().classList.add('paper');
    map.invalidateSize({animate: false}).fitBounds(bounds, {animate: false});
  });
  addEventListener('afterprint', () => {
    delete map.options.renderer._clear;
    map.getContainer().classList.remove('paper');
    map.invalidateSize({animate: false}).setView(...view, {animate: false});
  });
}

/** Leaflet measures its element, so this adds to a section that is already on the page. */
async function drawMap(section, addToRasters) {
  const [west, south, east, north] = DATA.view;
  const hasRasters = DATA.maps.length > 0;
  const parts = {
    menu: html('select', {id: 'layer'}),
    legend: html('div', {class: 'legend'}),
    readout: html('p', {id: 'readout'}),
    remark: note(''),
  };
  const pane = html('div', {id: 'pane'}, hasRasters && parts.readout);
  const switches = html('div', {class: 'switches'});
  filled(section, {}, [
    hasRasters && html('label', {}, say('layer'), ' ', parts.menu),
    html('div', {class: 'map'}, pane, html('div', {}, parts.legend, switches)),
    parts.remark,
    hasRasters && DATA.sites.some(site => site.vs30) && note(say('ownGround')),
  ]);
  const map = L.map(pane, {
    crs: flatCrs((south + north) / 2), renderer: L.canvas({tolerance: 3}), attributionControl: false,
    zoomSnap: 0, maxZoom: 17, scrollWheelZoom: false,
  }).fitBounds([[south, west], [north, east]], {padding: [6, 6]});
  // The wheel scrolls the page until the map is clicked.
  map.on('focus', () => map.scrollWheelZoom.enable()).on('blur', () => map.scrollWheelZoom.disable());
  L.control.scale({imperial: false, maxWidth: 140}).addTo(map);
  refill(switches, addOverlays(map), addBasemap(map));
  keepFrameOnPaper(map);
  if (!hasRasters) return;
  await addRasters(map, parts);
  addToRasters?.(map, parts.menu, section);
}
