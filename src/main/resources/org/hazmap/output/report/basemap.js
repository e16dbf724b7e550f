// What helps a reader to find the place: the cities' names, and the basemap's credit.

const MOST_CITY_NAMES = 16;
const CITY_ROOM_PX = [70, 22];

/** Names the cities in view, the greatest first, leaving out those that would crowd another or a site. */
function nameCities(map, names) {
  names.clearLayers();
  const pointOf = ({lon, lat}) => map.latLngToContainerPoint([lat, lon]);
  const inView = places => places.filter(({lon, lat}) => map.getBounds().contains([lat, lon]));
  const taken = inView(DATA.sites).map(pointOf);
  for (const city of inView(DATA.cities)) {
    const at = pointOf(city);
    const crowded = taken.some(({x, y}) => Math.abs(x - at.x) < CITY_ROOM_PX[0] && Math.abs(y - at.y) < CITY_ROOM_PX[1]);
    if (crowded || names.getLayers().length === MOST_CITY_NAMES) continue;
    taken.push(at);
    const icon = L.divIcon({html: html('span', {}, city.name), className: 'city-name', iconSize: [5, 5]});
    L.marker([city.lat, city.lon], {icon, interactive: false, keyboard: false}).addTo(names);
  }
}

/** A group that is filled anew whenever it is shown or the map has moved. */
function following(map, fill) {
  const group = L.layerGroup();
  const refresh = () => map.hasLayer(group) && fill(map, group);
  map.on('moveend', refresh);
  return group.on('add', refresh);
}

/** Returns the switches. */
function addBasemap(map) {
  const credits = L.control.attribution({prefix: false}).addAttribution(DATA.credit).addTo(map);
  const mark = svg('rect', {x: 10.5, y: 3.5, width: 5, height: 5});
  return [
    DATA.cities.length > 0 && overlaySwitch(map, 'cities', following(map, nameCities), mark),
    'tiles' in DATA && tileSwitch(map, credits),
  ];
}
