// Turns one panel of a report's chart into the options of Apache ECharts.
const chartOptions = (() => {
  'use strict';

  // Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999999'];
  const SYMBOLS = ['circle', 'diamond', 'triangle', 'rect'];
  const DASHES = ['solid', 'dashed', 'dotted'];
  const MOST_AXIS_NAMES = 70;
  const CROSS = 'path://M0 2L2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5Z';

  const {shown} = page;
  const shortened = (name) => (name.length > 18 ? name.slice(0, 17) + '…' : name);
  const isBar = (series) => series.mark === 'BARS';
  const isPoints = (series) => series.mark === 'POINTS' || series.mark === 'CROSSES';
  const hasInterval = (series, i) => series.lower[i] != null && series.upper[i] != null;
  const symbolOf = (series, index) => (series.mark === 'CROSSES' ? CROSS : SYMBOLS[index % SYMBOLS.length]);
  const shownOn = (axis, value) => (axis.periods ? String(value) : shown(value));

  /** The positions of the points that can be drawn. */
  const drawable = (series) => series.x.map((_, i) => i).filter((i) => series.x[i] !== null && series.y[i] !== null);

  function marks(panel, series, index, colour) {
    const positions = drawable(series);
    const common = {
      name: series.name,
      color: colour,
      progressive: 0,
      data: positions.map((i) => ({value: [series.x[i], series.y[i]], describe: () => tooltip(panel, series, i)})),
    };
    if (isBar(series)) {
      return {...common, type: 'bar', barMaxWidth: 60};
    }
    const symbol = symbolOf(series, index);
    const symbolSize = (positions.length > 300 ? 4 : 8) + (symbol === 'circle' ? 0 : 2);
    if (isPoints(series)) {
      return {...common, type: 'scatter', symbol, symbolSize, z: 3};
    }
    const lineStyle = {width: positions.length > 300 ? 1 : 2, type: DASHES[Math.floor(index / COLOURS.length) % DASHES.length]};
    // A plain line keeps invisible symbols, since tooltips attach to them.
    const hidden = series.mark === 'LINE' ? {symbol: 'circle', itemStyle: {opacity: 0}, emphasis: {itemStyle: {opacity: 1}}} : {};
    return {...common, type: 'line', symbol, symbolSize, showAllSymbol: true, lineStyle, ...hidden};
  }

  const withIntervals = (series) => drawable(series).filter((i) => hasInterval(series, i)).map((i) => [series.x[i], series.lower[i], series.upper[i]]);

  function band(data) {
    return (item, api) => {
      if (item.dataIndex > 0) {
        return undefined;
      }
      const edge = (end) => data.map((point) => api.coord([point[0], point[end]]));
      const colour = api.visual('color');
      // The stroke keeps a band of one point visible.
      return {type: 'polygon', shape: {points: [...edge(1), ...edge(2).reverse()]}, style: {fill: colour, stroke: colour, opacity: 0.2}};
    };
  }

  function whiskers(data) {
    const dense = data.length > 300;
    return (_, api) => {
      const [x1, y1] = api.coord([api.value(0), api.value(1)]);
      const [x2, y2] = api.coord([api.value(0), api.value(2)]);
      const style = {stroke: api.visual('color'), lineWidth: dense ? 1 : 1.5, opacity: dense ? 0.2 : 0.7};
      return {type: 'line', shape: {x1, y1, x2, y2}, style};
    };
  }

  function intervals(series, colour) {
    const data = withIntervals(series);
    const renderItem = series.mark === 'BAND' ? band(data) : whiskers(data);
    return {name: series.name, type: 'custom', color: colour, progressive: 0, silent: true, clip: true, encode: {x: 0, y: [1, 2]}, data, renderItem};
  }

  /** Guides are lines of their own, so that the axes always reach them. */
  function guide(panel, line) {
    const values = (axis) => panel.series.flatMap((series) => drawable(series).map((i) => series[axis][i]));
    const range = (all) => [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
    const lineStyle = {color: '#666', type: 'dashed', width: 1};
    const common = {type: 'line', silent: true, symbol: 'none', z: 1};
    if (line.direction === 'DIAGONAL') {
      const data = range([...values('x'), ...values('y')]).map((end) => [end, end]);
      return {...common, lineStyle, data, endLabel: {show: true, color: '#555', formatter: () => line.label}};
    }
    const label = {color: '#555', position: 'end', formatter: () => line.label};
    const vertical = line.direction === 'VERTICAL';
    const markLine = {silent: true, symbol: 'none', precision: 12, lineStyle, label, data: [{[vertical ? 'xAxis' : 'yAxis']: line.value}]};
    return {...common, markLine, data: [vertical ? [line.value, values('y')[0]] : [values('x')[0], line.value]]};
  }

  function tooltip(panel, series, i) {
    const named = panel.categories.length > 0;
    return page.tooltip([
      series.labels[i],
      named ? panel.categories[series.x[i]] : undefined,
      panel.series.length > 1 ? series.name : undefined,
      named ? undefined : `${panel.x.title}: ${shownOn(panel.x, series.x[i])}`,
      `${panel.y.title}: ${shown(series.y[i])}`,
      hasInterval(series, i) ? `Interval: ${shown(series.lower[i])} to ${shown(series.upper[i])}` : undefined,
    ]);
  }

  function valueAxis(axis, nameGap, fromZero) {
    const formatter = (value) => value.toLocaleString('en-US', {maximumSignificantDigits: 7, notation: Math.abs(value) >= 1e6 ? 'compact' : 'standard'});
    const periods = axis.periods ? {minInterval: 1, min: ({min}) => min - 0.2, max: ({max}) => max + 0.2, axisLabel: {formatter: String, showMinLabel: false, showMaxLabel: false}} : {};
    return {
      type: 'value', scale: !fromZero, name: axis.title, nameLocation: 'middle', nameGap,
      axisLine: {onZero: false}, axisLabel: {formatter}, splitLine: {lineStyle: {color: '#eee'}}, ...periods,
    };
  }

  /** The axis, and the height that it needs below the plot. */
  function categoryAxis(axis, names) {
    const labelled = names.length <= MOST_AXIS_NAMES;
    const longest = labelled ? Math.max(...names.map((name) => shortened(name).length)) : 0;
    const slanted = longest * names.length > 90;
    const nameGap = slanted ? 26 + 5.6 * longest : 28;
    const axisLabel = {show: labelled, interval: 0, rotate: slanted ? 60 : 0, fontSize: 11, formatter: (position) => shortened(names[position])};
    return {
      type: 'category', data: names.map((_, i) => String(i)), axisLabel, axisTick: {show: false}, axisLine: {onZero: false},
      name: labelled ? axis.title : `${axis.title} (${shown(names.length)}; point at one for its name)`, nameLocation: 'middle', nameGap,
    };
  }

  function of(panel) {
    // Series of one name, such as points and the line through them, share a colour and a legend entry.
    const names = [...new Set(panel.series.map((series) => series.name))];
    const drawn = panel.series.map((series) => ({series, index: names.indexOf(series.name)}))
      .map((entry) => ({...entry, colour: COLOURS[entry.index % COLOURS.length]}))
      .filter(({series}) => drawable(series).length > 0);
    const xAxis = panel.categories.length > 0 ? categoryAxis(panel.x, panel.categories) : valueAxis(panel.x, 28, false);
    const zoomed = panel.categories.length > MOST_AXIS_NAMES;
    const legend = drawn.filter((entry, i) => drawn.findIndex(({index}) => index === entry.index) === i).map(({series, index}) => ({
      name: series.name,
      itemStyle: {opacity: 1},
      icon: isPoints(series) ? symbolOf(series, index) : isBar(series) ? 'rect' : undefined,
    }));
    return {
      animation: false,
      textStyle: {color: '#222'},
      grid: {left: 75, right: 90, top: 44, bottom: xAxis.nameGap + (zoomed ? 56 : 22)},
      legend: {show: drawn.length > 1 || drawn[0].index > 0, type: 'scroll', top: 4, itemWidth: 16, data: legend},
      tooltip: {trigger: 'item', confine: true, formatter: (point) => point.data.describe()},
      dataZoom: zoomed ? [{type: 'slider', bottom: 8, height: 22, showDetail: false, showDataShadow: false, filterMode: 'none'}] : [],
      xAxis,
      yAxis: valueAxis(panel.y, 56, panel.series.some(isBar)),
      series: [
        ...drawn.map(({series, index, colour}) => marks(panel, series, index, colour)),
        ...drawn.filter(({series}) => series.lower.length > 0).map(({series, colour}) => intervals(series, colour)),
        ...panel.guides.map((line) => guide(panel, line)),
      ],
    };
  }

  return {of, hasPoints: (panel) => panel.series.some((series) => drawable(series).length > 0)};
})();
