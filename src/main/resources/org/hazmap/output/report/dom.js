// The page's data and wording, and the building of elements. Strings only ever become text nodes.

const DATA = JSON.parse(document.getElementById('data').textContent);
const ROWS_AT_FIRST = 20;

function say(key, ...parts) {
  return DATA.words[key].replace(/\{(\d)\}/g, (_, index) => parts[index]);
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element[name] = value;
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

/** An HTML element. Children may be nested in arrays; null and false are left out. */
function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function refill(element, ...children) {
  element.replaceChildren();
  return filled(element, {}, children);
}

function note(text) {
  return html('p', {class: 'note'}, text);
}

/** A warning or an assumption, which puts keys and commands between backticks. */
function messageItem(message, ...more) {
  return html('li', {}, message.split(/`([^`]+)`/).map((text, i) => i % 2 === 1 ? html('code', {}, text) : text), more);
}

/** Says that a list was cut, if it was. */
function cutNote(shown, count, file) {
  return shown < count && note(say('firstOf', count3(shown), count3(count), file));
}

function part(key, ...content) {
  return html('div', {class: 'part', 'data-part': key}, html('h4', {}, say(key)), content);
}

function figure(caption, ...content) {
  return html('figure', {}, html('figcaption', {}, caption), content);
}

function figures(...content) {
  return html('div', {class: 'figures'}, content);
}

/** A menu of labels, and below it whatever draw(index) gives for the one chosen. */
function chooser(label, options, first, draw) {
  const body = html('div', {}, draw(first));
  const menu = html('select', {onchange: () => refill(body, draw(menu.selectedIndex))},
      options.map(option => html('option', {}, option)));
  menu.selectedIndex = first;
  return html('div', {}, html('label', {}, label, ' ', options.length > 1 ? menu : html('b', {}, options[0])), body);
}

/**
 * A table of rows, by columns of {head, cell(row), number}. A column with nothing in it is left
 * out. A long table can be filtered, and starts with its first rows only. It is printed whole,
 * unless a file is named that has it all.
 */
function table(rows, allColumns, file) {
  const columns = allColumns.filter(column => column && rows.some(row => column.cell(row)));
  const style = column => ({class: column.number ? 'number' : 'text'});
  const lines = rows.map(row => html('tr', {}, columns.map(column => html('td', {...style(column), 'data-head': column.head}, column.cell(row)))));
  const body = html('tbody', {}, lines);
  const head = html('thead', {}, html('tr', {}, columns.map(column => html('th', style(column), column.head))));
  const whole = html('div', {class: columns.length > 3 ? 'table wide' : 'table'}, html('table', {}, head, body));
  if (rows.length <= 2 * ROWS_AT_FIRST) return whole;
  const filter = html('input', {type: 'search', placeholder: say('filter'), 'aria-label': say('filter')});
  const more = html('div', {}, html('button', {}, say('showAll', count3(rows.length))),
      file && html('div', {class: 'printed'}, cutNote(ROWS_AT_FIRST, rows.length, file)));
  more.firstChild.onclick = filter.oninput = () => {
    const wanted = filter.value.toLowerCase();
    lines.forEach(line => { line.hidden = !line.textContent.toLowerCase().includes(wanted); });
    more.remove();
  };
  if (!file) addEventListener('beforeprint', filter.oninput);
  lines.slice(ROWS_AT_FIRST).forEach(line => { line.hidden = true; });
  return html('div', {}, filter, whole, more);
}

/** The bytes of deflated Base64. */
async function unpack(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Adds sections of {id, key, draw(section)}, headed by the words of key or id. False ones are left out. */
async function drawPage(listed) {
  const sections = listed.filter(Boolean);
  document.body.append(html('nav', {}, sections.map(({id, key}) => html('a', {href: `#${id}`}, say(key ?? id)))));
  for (const {id, key, draw} of sections) {
    const section = html('section', {id}, html('h2', {}, say(key ?? id)));
    document.body.append(section);
    try {
      filled(section, {}, [await draw(section)]);
    } catch (error) {
      section.append(html('p', {class: 'warning'}, say('failed', error.message)));
      console.error(error);
    }
  }
  document.body.append(html('footer', {}, note(say('madeBy', DATA.version))));
}
