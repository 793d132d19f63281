
const NEAR_HOPS = 2;
const KINDS = ['bus', 'line', 'link'];

const kindOf = ({ at, link }) => (at ? 0 : link ? 2 : 1);

/** Such as "line12": how tables refer to a feature. */
const itemOf = (feature) => KINDS[kindOf(feature)] + feature.index;

/** The items whose names hold a text, in the order of GridMap.find. */
function find({ features }, text) {
  const wanted = text.trim().toLowerCase();
  const closeness = (name) => (name === wanted ? 0 : name.startsWith(wanted) ? 1 : name.includes(wanted) ? 2 : 3);
  const names = ({ name, at, from, to }) =>
    (at ? [name] : [name, `${features[from].name}-${features[to].name}`, `${features[to].name}-${features[from].name}`]);
  return features
    .map((feature) => ({ feature, rank: Math.min(...names(feature).map((name) => closeness(name.toLowerCase()))) }))
    .filter(({ rank }) => wanted && rank < 3)
    .sort((a, b) => a.rank - b.rank || kindOf(a.feature) - kindOf(b.feature) || a.feature.index - b.feature.index)
    .map(({ feature }) => itemOf(feature));
}

/** The places of the buses at the two ends of a line, or of a bus twice. */
const endsOf = ({ features }, place) => (features[place].at ? [place, place] : [features[place].from, features[place].to]);

/** The places of the features within a few lines of one. */
function surroundings(map, start) {
  const near = new Set(endsOf(map, start));
  for (let hop = 0; hop < NEAR_HOPS; hop++) {
    const before = new Set(near);
    map.features.forEach(({ from, to }, place) => {
      if (before.has(from) || before.has(to)) near.add(place).add(from).add(to);
    });
  }
  return near;
}
