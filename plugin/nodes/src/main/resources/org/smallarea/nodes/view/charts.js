// Puts a report's chart on the page, with a chooser of its panels.
function addChart(parent, chart) {
  'use strict';

  const panels = chart.panels.filter(chartOptions.hasPoints).map((panel) => ({x: chart.x, y: chart.y, ...panel}));
  if (panels.length === 0) {
    return;
  }
  const section = page.section(parent, 'figure', chart.title, chart.caption);
  const draw = (position) => drawing.setOption(chartOptions.of(panels[position]), {notMerge: true});
  if (chart.panels.length > 1) {
    page.chooser(section, chart.panelLabel, panels.map((panel) => panel.name), draw);
  }
  const drawing = echarts.init(page.picture(section, 'chart', chart.title), null, {devicePixelRatio: page.RESOLUTION});
  window.addEventListener('resize', () => drawing.resize());
  draw(0);
}
