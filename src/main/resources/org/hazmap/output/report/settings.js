// The section that says what was computed, on what ground and with which models.

function motionTable() {
  return table(DATA.motions, [
    {head: say('entry'), cell: use => use.entry},
    {head: say('model'), cell: use => use.model},
    {head: say('magnitudeAndDistance'), cell: use => `${use.magnitude}${say('comma')}${use.distance}`},
    {head: say('component'), cell: use => use.component},
    {head: say('truncation'), cell: use => use.truncation},
    {head: say('asWritten'), cell: use => html('code', {}, use.keys)},
  ]);
}

function groundTable() {
  return table(DATA.sites, [
    {head: say('site'), cell: site => site.name},
    {head: say('place'), cell: place},
    DATA.usesVs30 && {head: 'Vs30 (m/s)', number: true, cell: site => site.ground.vs30},
    DATA.usesVs30 && {head: say('amplification'), number: true, cell: site => site.ground.amplification},
    DATA.usesZ1400 && {head: say('z1400'), number: true, cell: site => site.ground.z1400},
  ], 'ranking.csv');
}

function settingsSection() {
  const {settings, motions, sites, usesVs30} = DATA;
  return [
    html('dl', {}, settings.map(([name, value]) => [html('dt', {}, name), html('dd', {}, value)])),
    motions.length > 0 && part('groundMotion', motionTable(), !usesVs30 && note(say('noSiteTerm'))),
    sites.length > 0 && part('sitesAndGround', groundTable()),
  ];
}
