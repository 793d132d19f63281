
const SVG = 'http://www.w3.org/2000/svg';

function createSvg(tag, attributes, ...children) {
  const element = document.createElementNS(SVG, tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

const tenths = (value) => Math.round(10 * value) / 10;
const trace = (points) => `M${points.map((at) => `${tenths(at[0])} ${tenths(at[1])}`).join('L')}`;
const traceBox = ([x, y, width, height]) => `${trace([[x, y]])}h${width}v${height}h${-width}z`;
const traceCircle = ([x, y], r) =>
  `${trace([[x - r, y]])}a${tenths(r)} ${tenths(r)} 0 1 0 ${2 * tenths(r)} 0a${tenths(r)} ${tenths(r)} 0 1 0 ${-2 * tenths(r)} 0z`;

/** Gathers shapes into one path for each look, so that a large grid is a few dozen elements. */
class Paths {
  looks = new Map();

  add(path, fill, stroke, width = 1.4, dashed = false) {
    const key = `${fill} ${stroke} ${width} ${dashed}`;
    if (!this.looks.has(key)) this.looks.set(key, { fill, stroke, width, dashed, paths: [] });
    this.looks.get(key).paths.push(path);
  }

  addSymbol({ figures }, at, size) {
    const placed = ([x, y]) => [at[0] + size * x, at[1] + size * y];
    for (const { centre, radius, points, fill, stroke } of figures) {
      const path = radius ? traceCircle(placed(centre), size * radius) : `${trace(points.map(placed))}z`;
      this.add(path, fill, stroke);
    }
  }

  elements() {
    return [...this.looks.values()].map(({ fill, stroke, width, dashed, paths }) => createSvg('path', {
      d: paths.join(''),
      fill: PAINTS[fill] ?? 'none',
      stroke: PAINTS[stroke] ?? 'none',
      'stroke-width': width,
      ...(dashed && { 'stroke-dasharray': '5 4' }),
    }));
  }
}

/** The features of a frame that pass a test of their place, as layers from the bottom up. */
function paintFeatures(frame, wanted) {
  const { features, symbols } = frame.map;
  const [halos, lines, marks, buses, paper] = [0, 1, 2, 3, 4].map(() => new Paths());
  const texts = [];
  frame.seen.forEach((it, place) => {
    if (!it || !wanted(place)) return;
    const feature = features[place];
    if (it.route) {
      const path = trace(it.route);
      if (it.halo) halos.add(path, null, 'halo', it.halo);
      lines.add(path, null, feature.paint, it.width, feature.dashed);
      if (it.arrow) marks.add(`${trace(it.arrow)}z`, feature.paint, feature.paint);
      if (it.device) marks.addSymbol(symbols[feature.symbol], it.device.at, it.device.size);
    } else if (frame.hasSymbol(place)) {
      buses.addSymbol(symbols[feature.symbol], it.from, Math.max(LEAST_SIZE, it.size));
    }
    if (!it.spot) return;
    const { anchor, box } = it.spot;
    if (frame.hasLeader(place)) marks.add(trace([anchor, nearestIn(box, anchor)]), null, 'ink', 1);
    for (const row of frame.rows(place)) {
      const { size, bold, paint } = row.style;
      const [x, y] = middleOf(row.box);
      paper.add(traceBox(row.box), 'background');
      const style = { 'font-size': size, 'font-weight': bold ? 'bold' : 'normal', fill: PAINTS[paint] };
      texts.push(createSvg('text', { x: tenths(x), y: tenths(y + 0.35 * size), ...style }, row.text));
    }
  });
  return [
    ...[halos, lines, marks, buses].flatMap((layer) => layer.elements()),
    createSvg('g', { opacity: 0.75 }, ...paper.elements()),
    createSvg('g', { class: 'labels', 'text-anchor': 'middle' }, ...texts),
  ];
}

/** Draws a frame in an SVG element. With a set of places in `bright`, all other features fade. */
function paint(svg, frame, bright) {
  const { area } = frame.camera;
  const layers = bright
    ? [...paintFeatures(frame, (place) => !bright.has(place)),
      createSvg('path', { d: traceBox(area), fill: PAINTS.background, opacity: 0.6 })]
    : [];
  const it = frame.seen[frame.selected];
  if (it) {
    const d = it.route ? trace(it.route) : traceCircle(it.from, it.size);
    const width = it.route ? 22 : 18 + it.size;
    layers.push(createSvg('path', { class: 'highlight', d, fill: 'none', stroke: PAINTS.medium, 'stroke-width': width, 'stroke-linecap': 'round', opacity: 0.4 }));
  }
  layers.push(createSvg('g', { class: 'bright' }, ...paintFeatures(frame, (place) => !bright || bright.has(place))));
  Object.entries({ viewBox: area.join(' '), width: area[2], height: area[3] }).forEach(([name, value]) => svg.setAttribute(name, value));
  svg.replaceChildren(...layers);
}
