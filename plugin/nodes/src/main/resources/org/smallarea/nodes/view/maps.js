// Puts a report's maps on the page. ECharts knows an area only by its number, so names never reach its markup.
const addMaps = (() => {
  'use strict';

  const {add, shown} = page;
  const MAP = 'areas';
  const MOST_ZOOM = 200;

  function vertices(steps) {
    const ring = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      ring.push([x, y]);
    }
    return ring;
  }

  const featureOf = (shape, area) => ({
    type: 'Feature',
    properties: {name: String(area), cp: shape.centre},
    geometry: {type: 'MultiPolygon', coordinates: shape.polygons.map((rings) => rings.map(vertices))},
  });

  function tooltip(map, legend, layer, area, hatched) {
    const lines = layer.readouts.filter(({values}) => values[area] !== null)
      .map(({label, values, upper}) => `${label}: ${[values[area], upper[area]].filter((end) => end != null).map(shown).join(' to ')}`);
    return page.tooltip([
      map.names[area],
      ...(lines.length > 0 ? lines : [legend[layer.keys[area]].label]),
      hatched ? legend.find(({style}) => style === 'HATCH').label : undefined,
    ]);
  }

  /** One path for all links of a kind. The `lines` series is avoided: it puts names into tooltips as markup. */
  function linkSeries(map, key, ends) {
    const renderItem = (_, api) => ({
      type: 'path',
      shape: {pathData: ends.map((area, i) => (i % 2 === 0 ? 'M' : 'L') + api.coord(map.shapes[area].centre).join(' ')).join('')},
      style: {stroke: key.colour, fill: 'none', lineWidth: map.shapes.length > 500 ? 0.6 : 1.2},
    });
    return {type: 'custom', coordinateSystem: 'geo', silent: true, z: 5, data: [[0, 0]], renderItem};
  }

  function options(map, legend, layer, view) {
    const hatchedAreas = new Set(layer.hatched);
    const decals = legend.map(({ink}) => ({color: ink, dashArrayX: [1, 0], dashArrayY: [1, 3], rotation: -Math.PI / 4}));
    const regions = layer.keys.map((key, area) => {
      const itemStyle = {areaColor: legend[key].colour};
      return {name: String(area), itemStyle, emphasis: {itemStyle}};
    });
    const data = layer.keys.map((key, area) => ({
      name: String(area),
      itemStyle: hatchedAreas.has(area) ? {decal: decals[key]} : undefined,
      describe: () => tooltip(map, legend, layer, area, hatchedAreas.has(area)),
    }));
    return {
      animation: false,
      tooltip: {trigger: 'item', confine: true, formatter: (region) => region.data.describe()},
      geo: {
        map: MAP, aspectScale: 1, roam: true, scaleLimit: {min: 1, max: MOST_ZOOM}, regions, ...view,
        left: 4, right: 4, top: 4, bottom: 4, preserveAspect: 'contain',
        itemStyle: {borderColor: '#555', borderWidth: map.shapes.length > 500 ? 0.15 : 0.5},
        emphasis: {label: {show: false}, itemStyle: {borderColor: '#000', borderWidth: 1.5}},
        select: {disabled: true},
      },
      series: [
        {type: 'map', geoIndex: 0, selectedMode: false, data},
        ...layer.links.map(({key, ends}) => linkSeries(map, legend[key], ends)),
      ],
    };
  }

  /** ECharts enlarges hatching with the map, until one stripe covers a county. */
  function keepHatchingFine(drawing, zoom) {
    drawing.getZr().storage.getDisplayList(true).forEach(({style: {decal}}) => {
      if (decal) {
        decal.scaleX = decal.scaleY = 1 / (zoom * drawing.getDevicePixelRatio());
      }
    });
    drawing.getZr().refresh();
  }

  function fillLegend(list, legend) {
    list.replaceChildren();
    legend.forEach(({label, style, colour}) => {
      const item = add(list, 'li');
      add(item, 'span', '', `swatch ${style.toLowerCase()}`).style.backgroundColor = colour;
      item.append(label);
    });
  }

  function addFigure(parent, map, {title, caption, sheets}) {
    const section = page.section(parent, 'figure', title, caption);
    const controls = add(section, 'p', '', 'controls');
    if (sheets.length > 1) {
      page.chooser(controls, map.sheetLabel, sheets.map((sheet) => sheet.name), draw);
    }
    const legend = add(section, 'ul', '', 'legend');
    const row = add(section, 'div', '', 'maps');
    const cells = sheets[0].layers.map(() => add(row, 'div'));
    const drawings = cells.map((cell, i) => {
      if (cells.length > 1) {
        add(cell, 'h3', sheets[0].layers[i].title);
      }
      const height = Math.min(640, Math.max(200, (cell.clientWidth * map.height) / map.width));
      // A plain turn of the wheel scrolls the page; with Ctrl, or a pinch, it zooms.
      ['wheel', 'mousewheel'].forEach((type) => cell.addEventListener(type, (event) => event.ctrlKey || event.stopPropagation(), {capture: true}));
      return page.drawing(cell, title, height);
    });

    const whole = {zoom: 1, center: [map.width / 2, map.height / 2]};
    let view = whole;
    const look = (changed, at) => {
      view = changed;
      at.forEach((drawing) => drawing.setOption({geo: view}));
      drawings.forEach((drawing) => keepHatchingFine(drawing, view.zoom));
    };
    drawings.forEach((drawing) => drawing.on('georoam', () => {
      const {zoom, center} = drawing.getModel().getComponent('geo').option;
      look({zoom, center}, drawings.filter((other) => other !== drawing));
    }));
    const zoomBy = (factor) => look({...view, zoom: Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor))}, drawings);
    page.button(controls, 'Zoom in', () => zoomBy(2));
    page.button(controls, 'Zoom out', () => zoomBy(0.5));
    page.button(controls, 'Whole map', () => look(whole, drawings));

    function draw(position) {
      const sheet = sheets[position];
      fillLegend(legend, sheet.legend);
      drawings.forEach((drawing, i) => drawing.setOption(options(map, sheet.legend, sheet.layers[i], view), {notMerge: true}));
      look(view, []);
    }
    draw(0);
  }

  return (parent, map) => {
    echarts.registerMap(MAP, {type: 'FeatureCollection', features: map.shapes.map(featureOf)});
    map.figures.forEach((figure) => addFigure(parent, map, figure));
  };
})();
