// Put at the top of a page under test. It draws every panel, opens a tooltip, and records what it saw.
const problems = [];
window.addEventListener('error', (event) => problems.push(event.message));
console.error = (...parts) => problems.push(parts.join(' '));

function paintedShare(box) {
  const canvas = box.querySelector('canvas');
  const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  let coloured = 0;
  for (let i = 0; i < pixels.length; i += 4) {
    // Axes and grid lines are grey; data is not.
    coloured += pixels[i + 3] > 0 && Math.abs(pixels[i] - pixels[i + 2]) > 40 ? 1 : 0;
  }
  return coloured / (pixels.length / 4);
}

function inspect(section) {
  const title = section.querySelector('h2').textContent;
  const box = section.querySelector('.chart');
  const drawing = echarts.getInstanceByDom(box);
  const chooser = section.querySelector('select');
  for (let panel = Math.min(chooser?.length ?? 1, 4) - 1; panel >= 0; panel--) {
    if (chooser) {
      chooser.selectedIndex = panel;
      chooser.dispatchEvent(new Event('change'));
    }
    drawing.getZr().flush();
    const option = drawing.getOption();
    if (paintedShare(box) === 0) {
      problems.push(`${title} is blank`);
    }
    if (!option.xAxis[0].name || !option.yAxis[0].name) {
      problems.push(`${title} has an unlabelled axis`);
    }
    if (!option.tooltip[0].formatter({data: option.series[0].data[0]}).textContent) {
      problems.push(`${title} has no tooltip`);
    }
  }
  return title;
}

window.addEventListener('load', () => {
  const charts = [...document.querySelectorAll('section')].map(inspect);
  const record = (name, lines) => document.body.setAttribute(name, encodeURIComponent(lines.join('\n')));
  record('data-charts', charts);
  record('data-problems', problems);
  record('data-text', [document.querySelector('main').innerText]);
});
