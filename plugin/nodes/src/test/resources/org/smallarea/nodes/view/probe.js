// Put at the top of a page under test. It draws the panels, opens their tooltips, and records what it saw.
const problems = [];
const tooltips = [];
window.addEventListener('error', (event) => problems.push(event.message));
console.error = (...parts) => problems.push(parts.join(' '));

function isBlank(box) {
  const canvas = box.querySelector('canvas');
  const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  for (let i = 0; i < pixels.length; i += 4) {
    // Axes and grid lines are grey; data is not.
    if (pixels[i + 3] > 0 && Math.abs(pixels[i] - pixels[i + 2]) > 40) {
      return false;
    }
  }
  return true;
}

function inspectTooltip(title, option) {
  const tooltip = option.tooltip[0].formatter({data: option.series[0].data[0]});
  if (!(tooltip instanceof Element) || tooltip.childElementCount > 0) {
    problems.push(`${title} has markup in its tooltip`);
  } else if (!tooltip.textContent) {
    problems.push(`${title} has no tooltip`);
  } else {
    tooltips.push(tooltip.textContent);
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
    section.querySelectorAll('.chart').forEach((box) => {
      const drawing = echarts.getInstanceByDom(box);
      drawing.getZr().flush();
      const option = drawing.getOption();
      if (isBlank(box)) {
        problems.push(`${title} is blank`);
      }
      if (option.xAxis?.length && !(option.xAxis[0].name && option.yAxis[0].name)) {
        problems.push(`${title} has an unlabelled axis`);
      }
      inspectTooltip(title, option);
    });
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
