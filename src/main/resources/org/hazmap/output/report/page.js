// The sections of a run's report.

drawPage([
  {id: 'summary', draw: summarySection},
  DATA.view && {id: 'map', draw: drawMap},
  DATA.sites.length > 0 && {id: 'sites', key: 'siteResults', draw: siteSection},
  DATA.sets.length > 0 && {id: 'tree', draw: treeSection},
  {id: 'sources', draw: sourceSection},
  {id: 'method', draw: methodSection},
  DATA.warnings.length > 0 && {id: 'warnings', draw: warningSection},
  DATA.assumptions.length > 0 && {id: 'assumptions', draw: assumptionSection},
  {id: 'inputs', draw: inputSection},
]);
