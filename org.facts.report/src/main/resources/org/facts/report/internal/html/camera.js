
const MAX_SCALE = 4;
const MAX_FIT = 1.25;
/** Below this scale labels and arrows are specks, and the lines need widening. */
const FAR = 0.3;
/** With more items than this, a gesture moves the picture as it is, and it is redrawn at rest. */
const HEAVY = 2000;

/** The part of one SVG that its stage shows: a centre (x, y) and a scale. */
class Camera {
  constructor(svg, stage) {
    this.svg = svg;
    this.stage = stage;
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.bounds = { x, y, width, height };
    this.heavy = svg.querySelectorAll('[data-item]').length > HEAVY;
    this.fit();
  }

  get fitScale() {
    const { clientWidth, clientHeight } = this.stage;
    return Math.min(MAX_FIT, clientWidth / this.bounds.width, clientHeight / this.bounds.height);
  }

  get farthest() {
    return this.scale <= 0.8 * this.fitScale;
  }

  fit() {
    const { x, y, width, height } = this.bounds;
    this.jump(x + width / 2, y + height / 2, this.fitScale);
    this.fitted = true;
  }

  resize() {
    if (this.fitted) this.fit();
    else this.draw();
  }

  /** Centres on a box, as near as is needed to read its labels. */
  show({ x, y, width, height }) {
    const room = Math.min(this.stage.clientWidth / (width + 120), this.stage.clientHeight / (height + 120));
    this.jump(x + width / 2, y + height / 2, Math.min(Math.max(this.scale, 1.1), room));
  }

  /** By screen pixels. */
  pan(dx, dy) {
    this.glide(this.x - dx / this.scale, this.y - dy / this.scale, this.scale);
  }

  /** Keeps still the point that lies (dx, dy) screen pixels from the middle of the stage. */
  zoom(factor, dx = 0, dy = 0) {
    const scale = Math.max(0.8 * this.fitScale, Math.min(MAX_SCALE, this.scale * factor));
    const shift = 1 / this.scale - 1 / scale;
    this.glide(this.x + dx * shift, this.y + dy * shift, scale);
  }

  jump(x, y, scale) {
    Object.assign(this, { x, y, scale, fitted: false });
    this.draw();
  }

  glide(x, y, scale) {
    const { bounds, drawn } = this;
    this.x = Math.max(bounds.x, Math.min(bounds.x + bounds.width, x));
    this.y = Math.max(bounds.y, Math.min(bounds.y + bounds.height, y));
    Object.assign(this, { scale, fitted: false });
    if (!this.heavy) return this.draw();
    const [dx, dy] = [(drawn.x - this.x) * scale, (drawn.y - this.y) * scale];
    this.svg.parentNode.style.transform = `translate(${dx}px, ${dy}px) scale(${scale / drawn.scale})`;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.draw(), 150);
  }

  draw() {
    const { x, y, scale, svg } = this;
    const [width, height] = [this.stage.clientWidth / scale, this.stage.clientHeight / scale];
    if (!(width > 0)) return;
    clearTimeout(this.timer);
    this.drawn = { x, y, scale };
    svg.parentNode.style.transform = '';
    svg.setAttribute('viewBox', [x - width / 2, y - height / 2, width, height].join(' '));
    svg.classList.toggle('far', this.heavy && scale < FAR);
  }
}

/** Drag, wheel, pinch and keys on a stage. `camera` gives the current camera. */
function listenToGestures(stage, camera, onTap) {
  const pointers = new Map();
  let travel = 0;
  let scrolled = -Infinity;
  const fromMiddle = ({ clientX, clientY }) => {
    const box = stage.getBoundingClientRect();
    return [clientX - box.x - box.width / 2, clientY - box.y - box.height / 2];
  };
  const grip = () => {
    const [a, b = a] = pointers.values();
    return { x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2, span: Math.hypot(a[0] - b[0], a[1] - b[1]) };
  };
  stage.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    travel = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, fromMiddle(event));
  });
  stage.addEventListener('pointermove', (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = grip();
    pointers.set(event.pointerId, fromMiddle(event));
    const after = grip();
    travel += Math.hypot(after.x - before.x, after.y - before.y);
    camera().pan(after.x - before.x, after.y - before.y);
    if (before.span && after.span) camera().zoom(after.span / before.span, after.x, after.y);
  });
  stage.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travel < 6) onTap(event.clientX, event.clientY);
  });
  stage.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  stage.addEventListener('dblclick', (event) => camera().zoom(2, ...fromMiddle(event)));
  addEventListener('wheel', (event) => {
    if (!event.defaultPrevented) scrolled = event.timeStamp;
  });
  stage.addEventListener('wheel', (event) => {
    // A reader who is scrolling the page must get past the diagram.
    const passing = event.timeStamp - scrolled < 400 || (event.deltaY > 0 && camera().farthest);
    if (passing && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
    camera().zoom(Math.exp(-Math.max(-200, Math.min(200, pixels)) / 400), ...fromMiddle(event));
  }, { passive: false });
  const steps = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] };
  const zooms = { '+': 1.4, '=': 1.4, '-': 1 / 1.4 };
  stage.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (steps[event.key]) camera().pan(...steps[event.key]);
    else if (zooms[event.key]) camera().zoom(zooms[event.key]);
    else if (event.key === '0') camera().fit();
    else return;
    event.preventDefault();
  });
}
