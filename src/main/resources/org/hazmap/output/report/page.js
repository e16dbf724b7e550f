// The sections of a run's report.

drawPage([
  {id: 'summary', draw: summarySection},
  DATA.warnings.length > 0 && {id: 'warnings', draw: warningSection},
  DATA.view && {id: 'map', draw: section => drawMap(section, addCellCurve)},
  DATA.sites.length > 0 && {id: 'sites', key: 'siteResults', draw: siteSection},
  {id: 'settings', draw: settingsSection},
  DATA.sets.length > 0 && {id: 'tree', draw: treeSection},
  {id: 'sources', draw: sourceSection},
  {id: 'method', draw: methodSection},
  DATA.assumptions.length > 0 && {id: 'assumptions', draw: assumptionSection},
  {id: 'inputs', draw: inputSection},
]);
