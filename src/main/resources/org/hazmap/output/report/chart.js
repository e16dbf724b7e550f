// Shows the charts that output.chart drew. They are parsed as XML, so nothing in them can run.

/** What turns a pair of values into a place on the chart that holds this group of lines. */
function placer(lines) {
  const along = spec => {
    const [low, high, from, to, log] = spec.split(' ').map(Number);
    return value => from + (to - from) * (log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low));
  };
  const [toX, toY] = [along(lines.dataset.x), along(lines.dataset.y)];
  return (x, y) => ({cx: toX(x), cy: toY(y)});
}

/** An unseen mark at each point, which tells its values to the pointer. */
function pointMarks(lines, name, points) {
  const placeOf = placer(lines);
  return points.map(([x, y]) => svg('circle', {...placeOf(x, y), r: 4, fill: 'transparent'},
      svg('title', {}, `${name}: ${digits3(x)}, ${digits3(y)}`)));
}

function chartOf(markup, label) {
  const chart = document.importNode(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement, true);
  for (const line of chart.querySelectorAll('[data-values]')) {
    const points = line.dataset.values.split(' ').filter(Boolean).map(pair => pair.split(',').map(Number));
    line.after(...pointMarks(line.parentNode, line.textContent, points));
  }
  return filled(chart, {class: 'chart', role: 'img', 'aria-label': label}, []);
}

function figureOf({caption, svg: markup}) {
  return figure(caption, chartOf(markup, caption));
}

/** Figures side by side, as Json.figures writes them. */
function figuresOf(list) {
  return list.length > 0 ? figures(list.map(figureOf)) : note(say('nothingExceeds'));
}
