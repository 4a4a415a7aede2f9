// Builds the page from the report's JSON. All text goes in through textContent, never as markup.
(() => {
  'use strict';

  function add(parent, tag, text, className) {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text ?? '';
    if (className) {
      element.className = className;
    }
    return element;
  }

  function addChart(parent, chart) {
    const panels = chart.panels.filter((panel) => chartOptions.hasPoints(chart, panel));
    if (panels.length === 0) {
      return;
    }
    const section = add(parent, 'section');
    add(section, 'h2', chart.title);
    add(section, 'p', chart.caption, 'caption');
    if (chart.panels.length > 1) {
      const chooser = add(add(section, 'label', chart.panelLabel), 'select');
      panels.forEach((panel) => add(chooser, 'option', panel.name));
      chooser.addEventListener('change', () => draw(panels[chooser.selectedIndex]));
    }
    const box = add(section, 'div', '', 'chart');
    box.setAttribute('role', 'img');
    box.setAttribute('aria-label', chart.title);
    const drawing = echarts.init(box);
    const draw = (panel) => drawing.setOption(chartOptions.of(chart, panel), {notMerge: true});
    draw(panels[0]);
    window.addEventListener('resize', () => drawing.resize());
  }

  const report = JSON.parse(document.getElementById('report').textContent);
  const main = document.querySelector('main');
  document.title = report.title;
  add(main, 'h1', report.title);
  if (report.warnings.length > 0) {
    const list = add(main, 'ul', '', 'warnings');
    report.warnings.forEach((warning) => add(list, 'li', warning));
  }
  add(main, 'p', report.summary);
  report.charts.forEach((chart) => addChart(main, chart));
})();
