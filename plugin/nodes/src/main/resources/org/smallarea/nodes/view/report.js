// Builds the page from the report's JSON. A report of format 1 has only the title, summary, warnings and charts.
(() => {
  'use strict';

  const {add} = page;

  function addList(parent, items, className) {
    if (items.length > 0) {
      const list = add(parent, 'ul', '', className);
      items.forEach((item) => add(list, 'li', item));
    }
  }

  function addFacts(parent, title, facts) {
    if (facts.length > 0) {
      add(parent, 'h3', title);
      const body = add(add(parent, 'table', '', 'facts'), 'tbody');
      facts.forEach(({name, value}) => {
        const row = add(body, 'tr');
        add(row, 'th', name).scope = 'row';
        add(row, 'td', value);
      });
    }
  }

  function addProvenance(parent, provenance) {
    const section = page.section(parent, 'provenance', 'How this was made');
    add(section, 'h3', 'Methods');
    add(section, 'p', provenance.methods);
    addList(section, provenance.references, 'references');
    addFacts(section, 'Run', provenance.facts);
    addFacts(section, 'Inputs', provenance.inputs);
    addFacts(section, 'Options in effect', provenance.options);
  }

  const report = JSON.parse(document.getElementById('report').textContent);
  const main = document.querySelector('main');
  document.title = report.title;
  add(main, 'h1', report.title);
  if (report.headline) {
    add(main, 'p', report.headline.text, `headline ${report.headline.tone.toLowerCase()}`);
  }
  addList(main, report.warnings, 'warnings');
  add(main, 'p', report.summary);
  report.advice?.forEach((line) => add(main, 'p', line, 'advice'));
  if (report.map) {
    addMaps(main, report.map);
  }
  report.charts.forEach((chart) => addChart(main, chart));
  report.tables?.forEach((table) => addTable(main, table));
  if (report.provenance) {
    addProvenance(main, report.provenance);
  }
})();
