// Puts a report's maps on the page, with their legends, tooltips and zoom.
const addMaps = (() => {
  'use strict';

  const {add, shown} = page;
  const MOST_ZOOM = 256;
  const TOOLTIP_OFFSET = 14;
  const within = (value, least, most) => Math.min(most, Math.max(least, value));

  function tooltip(map, legend, layer, area) {
    const lines = layer.readouts.filter(({values}) => values[area] !== null)
      .map(({label, values, upper}) => `${label}: ${[values[area], upper[area]].filter((end) => end != null).map(shown).join(' to ')}`);
    return page.tooltip([
      map.names[area],
      ...(lines.length > 0 ? lines : [legend[layer.keys[area]].label]),
      layer.hatched.includes(area) ? legend.find(({style}) => style === 'HATCH').label : undefined,
    ]);
  }

  function fillLegend(list, legend) {
    list.replaceChildren();
    legend.forEach(({label, style, colour}) => {
      const item = add(list, 'li');
      add(item, 'span', '', `swatch ${style.toLowerCase()}`).style.backgroundColor = colour;
      item.append(label);
    });
  }

  /** Pointing shows a tooltip and dragging moves the map. The wheel zooms only with Ctrl, so that the page still scrolls. */
  function listen(box, canvas, {describe, move, zoom}) {
    const tip = add(box, 'div', '', 'tooltip');
    const place = (event) => {
      const {left, top} = box.getBoundingClientRect();
      return [event.clientX - left - box.clientLeft, event.clientY - top - box.clientTop];
    };
    function point(x, y) {
      const area = canvas.pointAt(x, y);
      tip.replaceChildren(...(area < 0 ? [] : [describe(area)]));
      tip.style.left = `${within(x + TOOLTIP_OFFSET, 0, box.clientWidth - tip.offsetWidth)}px`;
      tip.style.top = `${y + TOOLTIP_OFFSET}px`;
    }
    let held;
    box.addEventListener('pointerdown', (event) => {
      box.setPointerCapture(event.pointerId);
      held = place(event);
      point(...held);
    });
    box.addEventListener('lostpointercapture', () => { held = undefined; });
    box.addEventListener('pointerleave', () => point(NaN, NaN));
    box.addEventListener('pointermove', (event) => {
      if (held) {
        const [from, to] = [canvas.onGrid(...held), canvas.onGrid(...place(event))];
        held = place(event);
        tip.replaceChildren();
        move(from.x - to.x, from.y - to.y);
      } else {
        point(...place(event));
      }
    });
    box.addEventListener('wheel', (event) => {
      if (event.ctrlKey) {
        event.preventDefault();
        tip.replaceChildren();
        zoom(2 ** within(-event.deltaY / 100, -0.5, 0.5), canvas.onGrid(...place(event)));
      }
    }, {passive: false});
  }

  function addFigure(parent, map, outlines, {title, caption, sheets}) {
    const whole = {zoom: 1, x: map.width / 2, y: map.height / 2};
    let view = whole;
    let sheet = sheets[0];
    let frame;

    function paint() {
      fillLegend(legend, sheet.legend);
      canvases.forEach((canvas, i) => canvas.paint(sheet.legend, sheet.layers[i], view));
    }

    function look({zoom, x, y}) {
      view = {zoom, x: within(x, 0, map.width), y: within(y, 0, map.height)};
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(paint);
    }

    /** The fixed point stays where it is on the screen. */
    function zoomBy(factor, fixed) {
      const zoom = within(view.zoom * factor, 1, MOST_ZOOM);
      const towards = (axis) => fixed[axis] + ((view[axis] - fixed[axis]) * view.zoom) / zoom;
      look({zoom, x: towards('x'), y: towards('y')});
    }

    const section = page.section(parent, 'figure', title, caption);
    const controls = add(section, 'p', '', 'controls');
    if (sheets.length > 1) {
      page.chooser(controls, map.sheetLabel, sheets.map(({name}) => name), (position) => {
        sheet = sheets[position];
        paint();
      });
    }
    page.button(controls, 'Zoom in', () => zoomBy(2, view));
    page.button(controls, 'Zoom out', () => zoomBy(0.5, view));
    page.button(controls, 'Whole map', () => look(whole));
    add(controls, 'span', 'Drag to move. Ctrl and the wheel zoom too.', 'caption');
    const legend = add(section, 'ul', '', 'legend');
    const row = add(section, 'div', '', 'maps');
    const canvases = sheet.layers.map((layer, i) => {
      const cell = add(row, 'div');
      if (sheet.layers.length > 1) {
        add(cell, 'h3', layer.title);
      }
      const box = page.picture(cell, 'map', `${title}: ${layer.title}`);
      box.style.aspectRatio = within(map.width / map.height, sheet.layers.length > 1 ? 0.8 : 1.5, 4);
      const canvas = mapCanvas.create(box, map, outlines);
      listen(box, canvas, {
        describe: (area) => tooltip(map, sheet.legend, sheet.layers[i], area),
        move: (right, up) => look({...view, x: view.x + right, y: view.y + up}),
        zoom: zoomBy,
      });
      return canvas;
    });
    window.addEventListener('resize', () => look(view));
    paint();
  }

  return (parent, map) => {
    const outlines = map.shapes.map(mapCanvas.outline);
    map.figures.forEach((figure) => addFigure(parent, map, outlines, figure));
  };
})();
