/** Every computed style of every element in the mount's shadow root. */
export function lodgerStyles(mount) {
  return stylesIn(mount, 'lodger');
}

/** Every computed style of every element of the host, the mount included. */
export function hostStyles(mount) {
  return stylesIn(mount, 'host');
}

/**
 * One line for each element whose style in `actual` differs from `baseline`, naming what changed.
 * A custom property that only `actual` has is no difference: if it has an effect, that shows in another one.
 */
export function restyled(baseline, actual) {
  const names = new Set([...Object.keys(baseline), ...Object.keys(actual)]);
  return [...names].flatMap((name) => {
    const [before, after] = [baseline[name], actual[name]];
    if (!before || !after) return `${name}: ${before ? 'gone' : 'new'}`;
    const changes = Object.keys(before)
      .filter((property) => before[property] !== after[property])
      .map((property) => `${property}: ${before[property]} → ${after[property]}`);
    return changes.length > 0 ? `${name} { ${changes.join('; ')} }` : [];
  });
}

/** Gives the mount a box that depends on neither the host nor its content, so that sizes and offsets compare too. */
export function pinMount(mount, width) {
  const box = ['box-sizing: content-box', 'padding: 0', `width: ${width}px`, 'height: 2000px'];
  const css = box.map((declaration) => `${declaration} !important`).join(';');
  return mount.evaluate((element, text) => void (element.style.cssText = text), css);
}

async function stylesIn(mount, side) {
  // Takes the pointer off whatever it hovers.
  await mount.page().mouse.move(-1, -1);
  // As one string, which crosses from the browser many times faster than an object.
  return JSON.parse(await mount.evaluate(readStyles, side));
}

async function readStyles(mount, side) {
  const root = side === 'lodger' ? mount.shadowRoot : document;
  await document.fonts.ready;
  await new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume)));
  const ending = root.getAnimations().filter(({ effect }) => effect.getTiming().iterations !== Infinity);
  await Promise.allSettled(ending.map(({ finished }) => finished));

  const pathOf = (element) => {
    const { localName, parentElement, parentNode } = element;
    const place = [...parentNode.children].filter((other) => other.localName === localName).indexOf(element);
    return `${parentElement ? `${pathOf(parentElement)} > ` : ''}${localName}${place > 0 ? `[${place}]` : ''}`;
  };
  const pseudosOf = (element) => [
    ...['::before', '::after'].filter((pseudo) => getComputedStyle(element, pseudo).content !== 'none'),
    ...(element.matches(':modal') ? ['::backdrop'] : []),
    ...(element.matches('[placeholder]') ? ['::placeholder'] : []),
  ];

  const styles = {};
  for (const element of root.querySelectorAll(side === 'lodger' ? '*' : 'html, body, body *')) {
    for (const pseudo of ['', ...pseudosOf(element)]) {
      const style = getComputedStyle(element, pseudo);
      const values = Array.from(style, (property) => [property, style.getPropertyValue(property)]);
      styles[pathOf(element) + pseudo] = Object.fromEntries(values);
    }
  }
  return JSON.stringify(styles);
}
