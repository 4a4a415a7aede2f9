// Puts a report's table on the page. Only one page of rows is ever in the document, so it stays quick at any size.
const addTable = (() => {
  'use strict';

  const PAGE_ROWS = 25;
  const MOST_PRINTED_ROWS = 5000;
  const MOST_NARROW_COLUMNS = 14;
  const FOUR_DIGITS = new Intl.NumberFormat('en-US', {minimumSignificantDigits: 4, maximumSignificantDigits: 4});
  const {add, button, shown} = page;
  const collator = new Intl.Collator('en', {numeric: true});
  const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

  /** Final zeros stay, so that the digits of a column line up. */
  const measured = (value) => (Number.isInteger(value) || Math.abs(value) >= 1000 || Math.abs(value) < 1e-4 ? shown(value) : FOUR_DIGITS.format(value));

  function textColumn({name, codes, texts}) {
    let ranks;
    let searched;
    return {
      name,
      className: texts.some((text) => text.length > 40) ? 'long' : 'text',
      cell: (row) => texts[codes[row]],
      sortKeys() {
        if (!ranks) {
          ranks = [];
          texts.map((_, code) => code).sort((a, b) => collator.compare(texts[a], texts[b]))
            .forEach((code, rank) => { ranks[code] = texts[code] === '' ? null : rank; });
        }
        return codes.map((code) => ranks[code]);
      },
      matcher(word) {
        searched ??= texts.map(plain);
        const matches = searched.map((text) => text.includes(word));
        return (row) => matches[codes[row]];
      },
    };
  }

  /** A search finds whole numbers, such as a year, and passes over measurements. */
  function numberColumn({name, numbers, decimals, grouped}) {
    const fixed = new Intl.NumberFormat('en-US', {minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping: grouped});
    const format = decimals === undefined ? measured : fixed.format;
    return {
      name,
      className: 'number',
      cell: (row) => (numbers[row] === null ? '' : format(numbers[row])),
      sortKeys: () => numbers,
      matcher: (word) => {
        const sought = grouped ? NaN : Number(word);
        return (row) => numbers[row] === sought;
      },
    };
  }

  /** Missing cells go last in either direction, and equal ones keep the table's order. */
  function sorted(rows, keys, direction) {
    const known = rows.filter((row) => keys[row] !== null).sort((a, b) => direction * (keys[a] - keys[b]));
    return known.concat(rows.filter((row) => keys[row] === null));
  }

  /** The rows that have each of the words in some column. */
  function found(rows, columns, query) {
    const words = plain(query).split(/\s+/).filter(Boolean).map((word) => columns.map((column) => column.matcher(word)));
    return rows.filter((row) => words.every((matchers) => matchers.some((matches) => matches(row))));
  }

  return (parent, table) => {
    const columns = table.columns.map((column) => (column.texts ? textColumn(column) : numberColumn(column)));
    const all = Array.from({length: table.rows}, (_, row) => row);
    const paged = table.rows > PAGE_ROWS;
    let ordered = all;
    let rows = all;
    let first = 0;

    const cut = table.allRows > table.rows ? ` Only the first ${shown(table.rows)} of its ${shown(table.allRows)} rows are here. The output table has them all.` : '';
    const section = page.section(parent, 'table', table.title, table.caption + cut);
    const search = add(section, 'input');
    Object.assign(search, {type: 'search', placeholder: 'Search', hidden: !paged});
    search.setAttribute('aria-label', `Search ${table.title}`);
    search.addEventListener('input', filter);
    const element = add(add(section, 'div', '', 'scroller'), 'table', '', columns.length > MOST_NARROW_COLUMNS ? 'wide' : '');
    const head = add(add(element, 'thead'), 'tr');
    const body = add(element, 'tbody');
    const pager = add(section, 'p', '', 'pager');
    pager.hidden = !paged;
    const previous = button(pager, 'Previous', () => show(first - PAGE_ROWS));
    const next = button(pager, 'Next', () => show(first + PAGE_ROWS));
    const status = add(pager, 'span');
    status.setAttribute('role', 'status');

    columns.forEach((column) => {
      const header = add(head, 'th', '', column.className);
      header.scope = 'col';
      button(header, column.name, () => {
        const descending = header.getAttribute('aria-sort') === 'ascending';
        [...head.children].forEach((other) => other.removeAttribute('aria-sort'));
        header.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
        ordered = sorted(all, column.sortKeys(), descending ? -1 : 1);
        filter();
      });
    });

    function filter() {
      rows = found(ordered, columns, search.value);
      show(0);
    }

    function show(from) {
      first = from;
      fill(from, PAGE_ROWS);
      previous.disabled = from === 0;
      next.disabled = from + PAGE_ROWS >= rows.length;
    }

    function fill(from, count) {
      const part = rows.slice(from, from + count);
      body.replaceChildren();
      part.forEach((row) => {
        const line = add(body, 'tr');
        columns.forEach((column) => add(line, 'td', column.cell(row), column.className));
      });
      const matching = search.value.trim() ? ` that match "${search.value.trim()}"` : '';
      status.textContent = part.length === 0 ? `There are no rows${matching}.` : `Rows ${shown(from + 1)} to ${shown(from + part.length)} of ${shown(rows.length)}${matching}.`;
    }

    window.addEventListener('beforeprint', () => fill(0, MOST_PRINTED_ROWS));
    window.addEventListener('afterprint', () => show(first));
    show(0);
  };
})();
