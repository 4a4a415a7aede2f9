// Put at the top of a page under test. It draws the panels, opens their tooltips, and records what it saw.
const problems = [];
const tooltips = [];
window.addEventListener('error', (event) => problems.push(event.message));
console.error = (...parts) => problems.push(parts.join(' '));

/** The pixels of the box's canvas that pass the test, as a count and a middle one's place in the window. */
function pixelsWhere(box, test) {
  const canvas = box.querySelector('canvas');
  const rgba = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  const found = [];
  for (let i = 0; i < rgba.length; i += 4) {
    if (rgba[i + 3] > 0 && test(rgba[i], rgba[i + 1], rgba[i + 2], rgba[i + 3])) {
      found.push(i / 4);
    }
  }
  const middle = found[found.length >> 1];
  const {left, top, width} = canvas.getBoundingClientRect();
  const size = width / canvas.width;
  return {count: found.length, clientX: left + size * ((middle % canvas.width) + 0.5), clientY: top + size * (Math.floor(middle / canvas.width) + 0.5)};
}

// Axes and grid lines are grey; data is not.
const isData = (red, _, blue) => Math.abs(red - blue) > 40;

function tooltipAt(box, {clientX, clientY}) {
  box.dispatchEvent(new PointerEvent('pointermove', {clientX, clientY}));
  return box.querySelector('.tooltip > *') ?? document.createElement('div');
}

function inspectTooltip(title, tooltip) {
  if (!(tooltip instanceof Element) || tooltip.childElementCount > 0) {
    problems.push(`${title} has markup in its tooltip`);
  } else if (!tooltip.textContent) {
    problems.push(`${title} has no tooltip`);
  } else {
    tooltips.push(tooltip.textContent);
  }
}

function inspectChart(title, box) {
  const drawing = echarts.getInstanceByDom(box);
  drawing.getZr().flush();
  const option = drawing.getOption();
  if (pixelsWhere(box, isData).count === 0) {
    problems.push(`${title} is blank`);
  }
  if (!option.xAxis[0].name || !option.yAxis[0].name) {
    problems.push(`${title} has an unlabelled axis`);
  }
  inspectTooltip(title, option.tooltip[0].formatter({data: option.series[0].data[0]}));
}

function inspectMap(title, box) {
  const data = pixelsWhere(box, (red, green, blue, alpha) => alpha === 255 && isData(red, green, blue));
  if (data.count === 0) {
    problems.push(`${title} is blank`);
  } else {
    inspectTooltip(title, tooltipAt(box, data));
  }
}

function inspect(section) {
  const title = section.querySelector('h2').textContent;
  const chooser = section.querySelector('select');
  for (let panel = Math.min(chooser?.length ?? 1, 4) - 1; panel >= 0; panel--) {
    if (chooser) {
      chooser.selectedIndex = panel;
      chooser.dispatchEvent(new Event('change'));
    }
    section.querySelectorAll('.chart').forEach((box) => inspectChart(title, box));
    section.querySelectorAll('.map').forEach((box) => inspectMap(title, box));
  }
  return title;
}

window.addEventListener('load', () => {
  const charts = [...document.querySelectorAll('section.figure')].map(inspect);
  if (document.querySelector('main img, main script')) {
    problems.push('The page has markup from its text');
  }
  const record = (name, lines) => document.body.setAttribute(name, encodeURIComponent(lines.join('\n')));
  record('data-answers', window.scenario?.() ?? []);
  record('data-charts', charts);
  record('data-problems', problems);
  record('data-tooltips', tooltips);
  record('data-text', [document.querySelector('main').innerText]);
});
