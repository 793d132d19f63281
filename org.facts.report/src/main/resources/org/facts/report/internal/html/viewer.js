
const SPOTLIGHT_HOPS = 2;

/** Veils a whole grid, and draws again on top what is within a few lines of one element. */
function spotlight({ svg, bounds }, element, highlight) {
  const ends = (item) => {
    const points = (item.dataset.at ?? item.querySelector('polyline').getAttribute('points')).split(' ');
    return [points[0], points.at(-1)];
  };
  const lines = all(svg, '.line-layer > g').map((line) => ({ line, points: ends(line) }));
  let places = new Set(ends(element));
  let near = [];
  for (let hop = 0; hop < SPOTLIGHT_HOPS; hop++) {
    near = lines.filter(({ points }) => points.some((point) => places.has(point)));
    places = new Set([...places, ...near.flatMap(({ points }) => points)]);
  }
  const items = near.map(({ line }) => line).concat(all(svg, '.bus-layer > g').filter((bus) => places.has(bus.dataset.at)));
  const ids = new Set(items.map((item) => item.dataset.item));
  const copies = (elements) => elements.map((original) => original.cloneNode(true));
  const labels = svg.querySelector('.labels').cloneNode();
  labels.append(...copies(all(svg, '[data-of]').filter((label) => ids.has(label.dataset.of))));
  const [group, veil] = ['g', 'rect'].map((tag) => document.createElementNS(svg.namespaceURI, tag));
  Object.entries(bounds).forEach(([name, value]) => veil.setAttribute(name, value));
  group.classList.add('spotlight');
  group.append(veil, highlight, ...copies(items), labels);
  svg.append(group);
}

/** A diagram with its controls. It has one view, or a part and then the whole grid. */
class Viewer {
  constructor(root, tables) {
    this.root = root;
    this.tables = tables;
    this.stage = root.querySelector('.stage');
    this.details = root.querySelector('.details');
    this.views = all(root, '.view');
    this.cameras = [new Camera(this.views[0].firstChild, this.stage)];
    this.camera = this.cameras[0];
    this.loading = [];
    listenToGestures(this.stage, () => this.camera, (x, y) => this.select(this.itemNear(x, y)));
    new ResizeObserver(() => this.camera.resize()).observe(this.stage);
    const actions = {
      in: () => this.camera.zoom(1.5),
      out: () => this.camera.zoom(1 / 1.5),
      fit: () => this.camera.fit(),
      save: () => this.save(),
    };
    all(root, '[data-action]').forEach((button) => (button.onclick = actions[button.dataset.action]));
    all(root, '[data-view]').forEach((button, index) => (button.onclick = () => this.open(index)));
    const search = root.querySelector('input');
    search.onkeydown = (event) => event.key === 'Enter' && this.find(search.value.trim());
    root.addEventListener('keydown', (event) => event.key === 'Escape' && this.select());
  }

  load(index) {
    const view = this.views[index];
    return (this.loading[index] ??= unpack(view).then((content) => view.append(content)));
  }

  async open(index) {
    await this.load(index);
    this.views.forEach((view, i) => (view.hidden = i !== index));
    all(this.root, '[data-view]').forEach((button, i) => button.setAttribute('aria-pressed', i === index));
    this.camera = this.cameras[index] ??= new Camera(this.views[index].querySelector('svg'), this.stage);
    this.camera.resize();
    this.select(this.item);
  }

  element(item) {
    return item && this.camera.svg.querySelector(`[data-item="${item}"]`);
  }

  /** Lines are thin, so a tap counts from a few pixels away. */
  itemNear(x, y) {
    for (const reach of [0, 4, 8]) {
      for (const [dx, dy] of [[1, 0], [0, 1], [-1, 0], [0, -1]]) {
        const hit = document.elementFromPoint(x + reach * dx, y + reach * dy)?.closest('g[data-item]');
        if (hit) return hit.dataset.item;
      }
    }
  }

  async show(item) {
    if (!this.element(item)) await this.open(this.views.length - 1);
    this.select(item);
    this.camera.show(this.element(item).getBBox());
    this.root.scrollIntoView({ block: 'nearest' });
    this.stage.focus({ preventScroll: true });
  }

  async find(text) {
    if (!text) return;
    await this.load(this.views.length - 1);
    const items = all(this.views.at(-1), '.bus-layer > g').concat(all(this.views.at(-1), '.line-layer > g'));
    const names = items.map((item) => item.firstChild.textContent.split('\n')[0].replace(/^\w+ |[\u2068\u2069]/g, ''));
    const exact = names.indexOf(text);
    const index = exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase().includes(text.toLowerCase()));
    if (index >= 0) return this.show(items[index].dataset.item);
    this.select();
    this.details.append('No bus or line has that name.');
  }

  select(item) {
    const element = this.element(item);
    this.item = item;
    this.tables.forEach((table) => table.mark(item));
    all(this.stage, '.highlight, .spotlight').forEach((mark) => mark.remove());
    this.details.replaceChildren();
    if (!element) return;
    const highlight = element.cloneNode(true);
    highlight.removeAttribute('data-item');
    highlight.classList.add('highlight');
    if (this.camera === this.cameras[1]) spotlight(this.camera, element, highlight);
    else this.camera.svg.prepend(highlight);
    const [title, ...facts] = element.firstChild.textContent.split('\n');
    this.details.append(create('b', {}, title), ...facts.map((fact) => create('div', {}, fact)));
    const table = this.tables.findLast((candidate) => candidate.find(item));
    if (table) {
      this.details.append(create('button', { className: 'link', onclick: () => table.reveal(item) }, 'Show in table'));
    }
  }

  save() {
    const svg = this.camera.svg.cloneNode(true);
    all(svg, '.highlight, .spotlight').forEach((mark) => mark.remove());
    svg.setAttribute('viewBox', Object.values(this.camera.bounds).join(' '));
    svg.setAttribute('style', 'background:#fff');
    const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
    create('a', { href: URL.createObjectURL(file), download: 'network.svg' }).click();
  }
}
