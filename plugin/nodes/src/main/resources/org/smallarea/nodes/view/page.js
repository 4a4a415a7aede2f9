// What the parts of the page share. All text goes in through textContent, never as markup.
const page = (() => {
  'use strict';

  // Twice the screen's resolution is sharp on paper too.
  const RESOLUTION = Math.max(2, Math.ceil(window.devicePixelRatio));
  const SMALL = new Intl.NumberFormat('en-US', {maximumSignificantDigits: 4});
  const LARGE = new Intl.NumberFormat('en-US', {maximumFractionDigits: 0});
  const choosersOfLabel = new Map();

  function add(parent, tag, text, className) {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text ?? '';
    if (className) {
      element.className = className;
    }
    return element;
  }

  function button(parent, text, clicked) {
    const element = add(parent, 'button', text);
    element.type = 'button';
    element.addEventListener('click', clicked);
    return element;
  }

  function section(parent, className, title, caption) {
    const element = add(parent, 'section', '', className);
    add(element, 'h2', title);
    if (caption) {
      add(element, 'p', caption, 'caption');
    }
    return element;
  }

  /** A list to choose from. Those with one label follow each other, where they have the name. */
  function chooser(parent, label, names, chosen) {
    const select = add(add(parent, 'label', label), 'select');
    names.forEach((name) => add(select, 'option', name));
    const alike = choosersOfLabel.get(label) ?? [];
    choosersOfLabel.set(label, alike);
    const follow = (name) => {
      if (names.includes(name)) {
        select.selectedIndex = names.indexOf(name);
        chosen(select.selectedIndex);
      }
    };
    alike.push(follow);
    select.addEventListener('change', () => {
      chosen(select.selectedIndex);
      alike.filter((other) => other !== follow).forEach((other) => other(names[select.selectedIndex]));
    });
  }

  function picture(parent, className, label) {
    const box = add(parent, 'div', '', className);
    box.setAttribute('role', 'img');
    box.setAttribute('aria-label', label);
    return box;
  }

  /** An element: ECharts would take a string for markup. */
  function tooltip(lines) {
    const box = document.createElement('div');
    box.style.whiteSpace = 'pre-line';
    box.textContent = lines.filter(Boolean).join('\n');
    return box;
  }

  function shown(value) {
    const size = Math.abs(value);
    return size > 0 && (size < 1e-4 || size >= 1e15) ? value.toExponential(2) : (size >= 1000 ? LARGE : SMALL).format(value);
  }

  return {RESOLUTION, add, button, section, chooser, picture, tooltip, shown};
})();
