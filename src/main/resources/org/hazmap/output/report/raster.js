// A map's values, as MapData.java and ThreeDigits.java pack them.

function valueOfCode(code) {
  const steps = Math.abs(code) - 1;
  return code === 0 ? 0 : Math.sign(code) * Number(`${100 + steps % 900}e${Math.floor(steps / 900) - 62}`);
}

function decodeValues(bytes, columns, rows) {
  const values = new Float64Array(columns * rows);
  const known = new Map();
  let at = 0;
  for (let row = 0; row < rows; row++) {
    let code = 0;
    for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
      let number = 0;
      let shift = 0;
      do {
        number |= (bytes[at] & 0x7f) << shift;
        shift += 7;
      } while (bytes[at++] & 0x80);
      if (number === 0) {
        values[cell] = NaN;
      } else {
        code += ((number - 1) >>> 1) ^ -((number - 1) & 1);
        if (!known.has(code)) known.set(code, valueOfCode(code));
        values[cell] = known.get(code);
      }
    }
  }
  return values;
}

async function loadRaster(layer) {
  const {columns, rows, west, north, stepLon, stepLat, classes} = layer;
  const values = decodeValues(await unpack(layer.values), columns, rows);
  const classOf = value => classes.findIndex(({upper}) => upper === null || value < upper);
  return {
    bounds: [[north - rows * stepLat, west], [north, west + columns * stepLon]],

    /** NaN where there is no value. */
    at(lon, lat) {
      const column = Math.floor((lon - west) / stepLon);
      const row = Math.floor((north - lat) / stepLat);
      return column >= 0 && column < columns && row >= 0 && row < rows ? values[row * columns + column] : NaN;
    },

    range() {
      return values.reduce((ends, value) => Number.isNaN(value) ? ends : [Math.min(ends[0], value), Math.max(ends[1], value)],
          [Infinity, -Infinity]);
    },

    spell(value) {
      if (Number.isNaN(value)) return say('noData');
      if (layer.kind === 'DOMINANT_GROUP') return classes[classOf(value)].label;
      if (layer.kind === 'PROBABILITY') return `${digits3(100 * value)}%`;
      return withUnit(value, layer.kind === 'ANNUAL_RATE' ? say('perYear') : layer.unit);
    },

    /** A data address of the cells in their colours. */
    picture() {
      const canvas = html('canvas', {width: columns, height: rows});
      const image = new ImageData(columns, rows);
      const pixels = new DataView(image.data.buffer);
      const colours = classes.map(({colour}) => parseInt(`${colour.slice(1)}ff`, 16));
      values.forEach((value, cell) => {
        if (!Number.isNaN(value)) pixels.setUint32(4 * cell, colours[classOf(value)]);
      });
      canvas.getContext('2d').putImageData(image, 0, 0);
      return canvas.toDataURL();
    },
  };
}
