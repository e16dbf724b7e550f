// Puts together the sections that this model has.

async function drawPage() {
  const sections = [
    {id: 'summary', draw: summarySection},
    DATA.view && {id: 'map', draw: drawMap},
    DATA.sites.length > 0 && {id: 'sites', key: 'siteResults', draw: siteSection},
    DATA.sets.length > 0 && {id: 'tree', draw: treeSection},
    {id: 'sources', draw: sourceSection},
    {id: 'method', draw: methodSection},
    DATA.warnings.length > 0 && {id: 'warnings', draw: warningSection},
    DATA.assumptions.length > 0 && {id: 'assumptions', draw: assumptionSection},
    {id: 'inputs', draw: inputSection},
  ].filter(Boolean);
  document.body.append(html('nav', {}, sections.map(({id, key}) => html('a', {href: `#${id}`}, say(key ?? id)))));
  for (const {id, key, draw} of sections) {
    const section = html('section', {id}, html('h2', {}, say(key ?? id)));
    document.body.append(section);
    try {
      filled(section, {}, [await draw(section)]);
    } catch (error) {
      section.append(html('p', {class: 'warning'}, say('failed', error.message)));
      console.error(error);
    }
  }
  document.body.append(html('footer', {}, note(say('madeBy', DATA.version))));
}

drawPage();
