// How numbers are spelt.

function powerOfTen(exponent) {
  return '10' + [...String(exponent)].map(c => c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[c]).join('');
}

/** Three significant digits; empty for null. */
function digits3(value) {
  if (value === null || value === undefined) return '';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e-3 && size < 1e6) return size >= 999.5 ? String(Number(value.toPrecision(3))) : value.toPrecision(3);
  const [mantissa, exponent] = value.toExponential(2).split('e');
  return `${mantissa}×${powerOfTen(Number(exponent))}`;
}

function count3(value) {
  return value < 1e9 ? value.toLocaleString('en') : digits3(value);
}

function withUnit(value, unit) {
  return `${digits3(value)} ${unit}`.trim();
}

function headed(name, unit) {
  return unit ? `${name} (${unit})` : name;
}

function percent(share) {
  return share > 0 && share < 0.0005 ? '< 0.1%' : `${(100 * share).toFixed(1)}%`;
}

function span(low, high, spell = digits3) {
  if (low === null) return '';
  return spell(low) === spell(high) ? spell(low) : `${spell(low)} – ${spell(high)}`;
}

function place({lon, lat}) {
  return `${Math.abs(lon).toFixed(4)}°${lon < 0 ? 'W' : 'E'} ${Math.abs(lat).toFixed(4)}°${lat < 0 ? 'S' : 'N'}`;
}
