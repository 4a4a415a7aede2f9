// Turns one panel of a report's chart into the options of Apache ECharts.
const chartOptions = (() => {
  'use strict';

  // Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999999'];
  const SYMBOLS = ['circle', 'diamond', 'triangle', 'rect'];
  const DASHES = ['solid', 'dashed', 'dotted'];
  const MOST_AXIS_NAMES = 70;

  const shown = (value) =>
    value.toLocaleString('en-US', Math.abs(value) >= 1000 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 4});
  const shortened = (name) => (name.length > 18 ? name.slice(0, 17) + '…' : name);
  const isBar = (series) => series.mark === 'BARS' || series.mark === 'STACKED_BARS';

  /** The positions of the points that can be drawn on the chart's axes. */
  function drawable(chart, series) {
    const fits = (value, axis) => value !== null && (!axis.log || value > 0);
    return series.x.map((_, i) => i).filter((i) => fits(series.x[i], chart.x) && fits(series.y[i], chart.y));
  }

  /** Stacks beyond the palette are ordered categories: they get a ramp from dark to light. */
  function colourOf(index, all) {
    if (all.length <= COLOURS.length || !all.every(isBar)) {
      return COLOURS[index % COLOURS.length];
    }
    return echarts.color.lerp(index / (all.length - 1), ['#00224e', '#7d7c78', '#fee838']);
  }

  function marks(chart, panel, series, index, colour) {
    const positions = drawable(chart, series);
    const common = {
      name: series.name,
      color: colour,
      progressive: 0,
      data: positions.map((i) => ({value: [series.x[i], series.y[i]], describe: () => tooltip(chart, panel, series, i)})),
    };
    if (isBar(series)) {
      const stack = series.mark === 'STACKED_BARS' ? 'stack' : undefined;
      return {...common, type: 'bar', stack, barMaxWidth: 60, barCategoryGap: positions.length > 200 ? '0%' : '20%'};
    }
    const symbol = SYMBOLS[index % SYMBOLS.length];
    const symbolSize = (positions.length > 300 ? 4 : 8) + (symbol === 'circle' ? 0 : 2);
    if (series.mark === 'POINTS') {
      return {...common, type: 'scatter', symbol, symbolSize, z: 3};
    }
    const lineStyle = {width: positions.length > 300 ? 1 : 2, type: DASHES[Math.floor(index / COLOURS.length) % DASHES.length]};
    // A plain line keeps invisible symbols, since tooltips attach to them.
    const hidden = series.mark === 'LINE' ? {symbol: 'circle', itemStyle: {opacity: 0}, emphasis: {itemStyle: {opacity: 1}}} : {};
    return {...common, type: 'line', symbol, symbolSize, showAllSymbol: true, lineStyle, ...hidden};
  }

  function intervals(chart, series, colour) {
    const data = drawable(chart, series)
      .filter((i) => series.lower[i] != null && series.upper[i] != null && (!chart.y.log || series.lower[i] > 0))
      .map((i) => [series.x[i], series.lower[i], series.upper[i]]);
    const dense = data.length > 300;
    const renderItem = (_, api) => {
      const [x1, y1] = api.coord([api.value(0), api.value(1)]);
      const [x2, y2] = api.coord([api.value(0), api.value(2)]);
      const style = {stroke: isBar(series) ? '#222' : colour, lineWidth: dense ? 1 : 1.5, opacity: dense ? 0.2 : 0.7};
      return {type: 'line', shape: {x1, y1, x2, y2}, style};
    };
    return {name: series.name, type: 'custom', color: colour, progressive: 0, silent: true, clip: true, encode: {x: 0, y: [1, 2]}, data, renderItem};
  }

  /** Guides are lines of their own, so that the axes always reach them. */
  function guide(chart, panel, line) {
    const values = (axis) => panel.series.flatMap((series) => drawable(chart, series).map((i) => series[axis][i]));
    const range = (all) => [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
    const lineStyle = {color: '#666', type: 'dashed', width: 1};
    const common = {type: 'line', silent: true, symbol: 'none', z: 1};
    if (line.direction === 'DIAGONAL') {
      const data = range([...values('x'), ...values('y')]).map((end) => [end, end]);
      return {...common, lineStyle, data, endLabel: {show: true, color: '#555', formatter: () => line.label}};
    }
    const label = {color: '#555', position: 'end', formatter: () => line.label};
    const markLine = {silent: true, symbol: 'none', precision: 12, lineStyle, label, data: [{yAxis: line.value}]};
    return {...common, markLine, data: [[values('x')[0], line.value]]};
  }

  /** An element, not markup, so that users' text stays text. */
  function tooltip(chart, panel, series, i) {
    const named = panel.categories.length > 0;
    const hasInterval = series.lower[i] != null && series.upper[i] != null;
    const box = document.createElement('div');
    box.style.whiteSpace = 'pre-line';
    box.textContent = [
      series.labels[i],
      named ? panel.categories[series.x[i]] : undefined,
      panel.series.length > 1 ? series.name : undefined,
      named ? undefined : `${chart.x.title}: ${shown(series.x[i])}`,
      `${chart.y.title}: ${shown(series.y[i])}`,
      hasInterval ? `Interval: ${shown(series.lower[i])} to ${shown(series.upper[i])}` : undefined,
    ].filter(Boolean).join('\n');
    return box;
  }

  function valueAxis(axis, nameGap, fromZero) {
    const formatter = (value) => value.toLocaleString('en-US', {maximumSignificantDigits: 7, notation: Math.abs(value) >= 1e6 ? 'compact' : 'standard'});
    return {
      type: axis.log ? 'log' : 'value', scale: !fromZero, name: axis.title, nameLocation: 'middle', nameGap,
      axisLine: {onZero: false}, axisLabel: {formatter}, splitLine: {lineStyle: {color: '#eee'}},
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

  function of(chart, panel) {
    // Series of one name, such as points and the line through them, share a colour and a legend entry.
    const names = [...new Set(panel.series.map((series) => series.name))];
    const drawn = panel.series.map((series) => ({series, index: names.indexOf(series.name)}))
      .map((entry) => ({...entry, colour: colourOf(entry.index, panel.series)}))
      .filter(({series}) => drawable(chart, series).length > 0);
    const xAxis = panel.categories.length > 0 ? categoryAxis(chart.x, panel.categories) : valueAxis(chart.x, 28, false);
    if (xAxis.type === 'value' && panel.series.some(isBar)) {
      xAxis.boundaryGap = ['8%', '8%'];
    }
    const zoomed = panel.categories.length > MOST_AXIS_NAMES;
    const legend = drawn.filter((entry, i) => drawn.findIndex(({index}) => index === entry.index) === i).map(({series, index}) => ({
      name: series.name,
      itemStyle: {opacity: 1},
      icon: series.mark === 'POINTS' ? SYMBOLS[index % SYMBOLS.length] : isBar(series) ? 'rect' : undefined,
    }));
    return {
      animation: false,
      textStyle: {color: '#222'},
      grid: {left: 75, right: 90, top: 44, bottom: xAxis.nameGap + (zoomed ? 56 : 22)},
      legend: {show: drawn.length > 1 || drawn[0].index > 0, type: 'scroll', itemWidth: 16, data: legend},
      tooltip: {trigger: 'item', confine: true, formatter: (point) => point.data.describe()},
      dataZoom: zoomed ? [{type: 'slider', bottom: 8, height: 22, showDetail: false, showDataShadow: false, filterMode: 'none'}] : [],
      xAxis,
      yAxis: valueAxis(chart.y, 56, panel.series.some(isBar)),
      series: [
        ...drawn.map(({series, index, colour}) => marks(chart, panel, series, index, colour)),
        ...drawn.filter(({series}) => series.lower.length > 0).map(({series, colour}) => intervals(chart, series, colour)),
        ...panel.guides.map((line) => guide(chart, panel, line)),
      ],
    };
  }

  return {of, hasPoints: (chart, panel) => panel.series.some((series) => drawable(chart, series).length > 0)};
})();
