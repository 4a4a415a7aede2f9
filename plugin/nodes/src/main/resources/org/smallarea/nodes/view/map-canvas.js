// Paints a map's shapes on a canvas. ECharts can do this too, but had not drawn 70,000 areas after half a minute.
const mapCanvas = (() => {
  'use strict';

  const MARGIN = 4;
  const HATCH_GAP = 6;

  /** A shape's path, and the box around it. A ring is its first vertex and then steps. */
  function outline({polygons}) {
    const shape = {path: new Path2D(), left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity};
    for (const steps of polygons.flat()) {
      for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
        x += steps[i];
        y += steps[i + 1];
        shape.path[i === 0 ? 'moveTo' : 'lineTo'](x, y);
        shape.left = Math.min(shape.left, x);
        shape.right = Math.max(shape.right, x);
        shape.bottom = Math.min(shape.bottom, y);
        shape.top = Math.max(shape.top, y);
      }
      shape.path.closePath();
    }
    return shape;
  }

  const meets = (shape, from, to) => shape.right >= from.x && shape.left <= to.x && shape.bottom <= from.y && shape.top >= to.y;

  /** Stripes that keep their width on the screen at any zoom. */
  function hatching(pen, ink) {
    const side = Math.round(HATCH_GAP * page.RESOLUTION);
    const tile = Object.assign(document.createElement('canvas'), {width: side, height: side}).getContext('2d');
    Object.assign(tile, {strokeStyle: ink, lineWidth: page.RESOLUTION});
    tile.stroke(new Path2D([0, side, 2 * side].map((shift) => `M${shift + side} ${-side}l${-3 * side} ${3 * side}`).join('')));
    const pattern = pen.createPattern(tile.canvas, 'repeat');
    pattern.setTransform(pen.getTransform().inverse());
    return pattern;
  }

  /** Fills the box with two canvases: the map, and above it the outline of the area pointed at. */
  function create(box, map, outlines) {
    const [pen, marker] = ['', 'marker'].map((className) => page.add(box, 'canvas', '', className).getContext('2d'));
    let toScreen = new DOMMatrix();
    const onGrid = (x, y) => toScreen.inverse().transformPoint({x, y});

    function cleared(context) {
      Object.assign(context.canvas, {width: box.clientWidth * page.RESOLUTION, height: box.clientHeight * page.RESOLUTION});
      context.setTransform(new DOMMatrix().scale(page.RESOLUTION).multiply(toScreen));
      context.lineJoin = 'round';
      return context;
    }

    function paintAreas(legend, layer, areas, borderWidth) {
      const patterns = legend.map(({ink}) => hatching(pen, ink));
      const hatched = new Set(layer.hatched);
      Object.assign(pen, {strokeStyle: '#555', lineWidth: borderWidth});
      areas.forEach((area) => {
        const {path} = outlines[area];
        pen.fillStyle = legend[layer.keys[area]].colour;
        pen.fill(path);
        if (hatched.has(area)) {
          pen.fillStyle = patterns[layer.keys[area]];
          pen.fill(path);
        }
        pen.stroke(path);
      });
    }

    function paintLinks(colour, ends, lineWidth) {
      Object.assign(pen, {strokeStyle: colour, lineWidth});
      for (let i = 0; i < ends.length; i += 2) {
        pen.beginPath();
        pen.moveTo(...map.shapes[ends[i]].centre);
        pen.lineTo(...map.shapes[ends[i + 1]].centre);
        pen.stroke();
      }
    }

    /** The view is the zoom, and the point of the grid that is in the middle. */
    function paint(legend, layer, view) {
      const [width, height] = [box.clientWidth, box.clientHeight];
      const scale = view.zoom * Math.min((width - 2 * MARGIN) / map.width, (height - 2 * MARGIN) / map.height);
      toScreen = new DOMMatrix().translate(width / 2, height / 2).scale(scale, -scale).translate(-view.x, -view.y);
      const [from, to] = [onGrid(0, 0), onGrid(width, height)];
      const visible = [...outlines.keys()].filter((area) => meets(outlines[area], from, to));
      // Lines thin out as areas shrink, or they would hide the colours.
      const line = Math.min(1, Math.sqrt((width * height) / visible.length) / 40) / scale;
      cleared(marker);
      cleared(pen);
      paintAreas(legend, layer, visible, 0.5 * line);
      layer.links.forEach(({key, ends}) => paintLinks(legend[key].colour, ends, 1.2 * line));
    }

    /** Outlines the topmost area at this point of the box, and gives its number; -1 if there is none. */
    function pointAt(x, y) {
      const point = onGrid(x, y);
      const area = outlines.findLastIndex((shape) => meets(shape, point, point) && pen.isPointInPath(shape.path, x * page.RESOLUTION, y * page.RESOLUTION));
      cleared(marker);
      if (area >= 0) {
        marker.lineWidth = 1.5 / toScreen.a;
        marker.stroke(outlines[area].path);
      }
      return area;
    }

    return {paint, pointAt, onGrid};
  }

  return {outline, create};
})();
