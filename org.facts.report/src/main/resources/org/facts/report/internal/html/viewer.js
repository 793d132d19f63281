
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
    this.highlight?.remove();
    this.details.replaceChildren();
    if (!element) return;
    this.highlight = element.cloneNode(true);
    this.highlight.removeAttribute('data-item');
    this.highlight.classList.add('highlight');
    this.camera.svg.prepend(this.highlight);
    const [title, ...facts] = element.firstChild.textContent.split('\n');
    this.details.append(create('b', {}, title), ...facts.map((fact) => create('div', {}, fact)));
    const table = this.tables.findLast((candidate) => candidate.find(item));
    if (table) {
      this.details.append(create('button', { className: 'link', onclick: () => table.reveal(item) }, 'Show in table'));
    }
  }

  save() {
    const svg = this.camera.svg.cloneNode(true);
    svg.querySelector('.highlight')?.remove();
    svg.setAttribute('viewBox', Object.values(this.camera.bounds).join(' '));
    svg.setAttribute('style', 'background:#fff');
    const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
    create('a', { href: URL.createObjectURL(file), download: 'network.svg' }).click();
  }
}
