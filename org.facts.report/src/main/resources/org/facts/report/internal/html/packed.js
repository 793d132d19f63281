'use strict';

const all = (root, selector) => [...root.querySelectorAll(selector)];

function create(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Takes the gzipped markup out of an element. Gives a fragment, which is empty if there was none. */
async function unpack(holder) {
  const packed = holder.querySelector(':scope > script');
  const template = create('template');
  if (packed) {
    const text = atob(packed.textContent);
    const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
    template.innerHTML = await new Response(stream).text();
    packed.remove();
  }
  return template.content;
}
