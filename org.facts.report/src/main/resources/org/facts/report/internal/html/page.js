
const started = new Map();

/** Brings the tables and the diagram of a panel to life, when it is first shown. */
function start(panel) {
  if (!started.has(panel)) {
    const tables = [];
    const viewer = all(panel, '.viewer').map((root) => new Viewer(root, tables))[0];
    const loading = all(panel, '.table').map((root) => DataTable.of(root, (item) => viewer.show(item)));
    started.set(panel, Promise.all(loading).then((loaded) => tables.push(...loaded)));
  }
  return started.get(panel);
}

const classes = document.documentElement.classList;
const dark = matchMedia('(prefers-color-scheme: dark)');
classes.add('js');
dark.onchange = () => classes.toggle('dark', dark.matches);
dark.onchange();
document.getElementById('theme').onclick = () => classes.toggle('dark');
document.getElementById('print').onclick = () => print();

const panels = all(document, '.panel');
const tabs = all(document, '.tabs button');
tabs.forEach((tab, index) => tab.addEventListener('click', () => {
  tabs.forEach((other) => other.setAttribute('aria-pressed', other === tab));
  panels.forEach((panel, i) => (panel.hidden = i !== index));
  start(panels[index]);
}));

Promise.all([...all(document, '.panel:not([hidden])'), ...all(document, 'main > .card')].map(start))
  .then(() => classes.add('ready'));
