import { element } from './forms.js';
import { at, set } from './judgments.js';

// An editor is a node to show, and a function that reads its value. An empty one reads as undefined.

const button = (text, ariaLabel, onclick) => element('button', { type: 'button', className: 'plain', ariaLabel, onclick }, text);
const filled = (entries) => (entries.length ? Object.fromEntries(entries) : undefined);

function field(type, name, value, parse = String) {
  const node = element('input', { type, name, ariaLabel: name, value: value ?? '', ...(type === 'number' && { step: 'any' }) });
  return { node, read: () => (node.value === '' ? undefined : parse(node.value)) };
}

function choice(options, name, value) {
  const node = element('select', { name, ariaLabel: name }, ...['', ...options].map((option) => element('option', {}, String(option))));
  node.selectedIndex = options.indexOf(value) + 1;
  return { node, read: () => options[node.selectedIndex - 1] };
}

function group(parts, name, value) {
  const fields = parts.map((part) => ({ ...part, ...editor(part.shape, `${name} ${part.label.toLowerCase()}`, value?.[part.key]) }));
  return {
    node: element('div', { className: 'group' }, ...fields.map(({ label, node }) => labelled(label, node))),
    read: () => filled(fields.map(({ key, read }) => [key, read()]).filter(([, given]) => given !== undefined)),
  };
}

function list(shape, name, values) {
  const rows = new Set();
  const node = element('div', { className: 'rows' }, button('Add', `Add to ${name}`, () => add().querySelector('input, select, button').focus()));
  let count = 0;
  function add(value) {
    const title = `${name} ${++count}`;
    const row = editor(shape, title, value);
    const line = element('div', { className: 'group' }, row.node, button('Remove', `Remove ${title}`, () => {
      rows.delete(row);
      line.remove();
      node.lastChild.focus();
    }));
    rows.add(row);
    node.lastChild.before(line);
    return line;
  }
  values.forEach(add);
  const given = () => [...rows].map(({ read }) => read()).filter((value) => value !== undefined);
  return { node, read: () => (given().length ? given() : undefined) };
}

function table([key, value], name, entries) {
  const rows = list({ kind: 'group', parts: [key, value] }, name, Object.entries(entries).map(([one, its]) => ({ [key.key]: one, [value.key]: its })));
  function read() {
    const given = (rows.read() ?? []).map((row) => [row[key.key], row[value.key]]);
    if (given.flat().includes(undefined)) throw new Error(`${name}: a row needs both its ${key.key} and its ${value.key}.`);
    if (new Set(given.map(([one]) => one)).size < given.length) throw new Error(`${name}: two rows have the same ${key.key}.`);
    return filled(given);
  }
  return { node: rows.node, read };
}

/** A number, a word or a group, in that order. */
function either(forms, name, value) {
  const taken = Math.max(0, ['number', 'string', 'object'].indexOf(typeof value));
  const editors = forms.map((form, i) => editor(form.shape, name, i === taken ? value : form.shape.options[0]));
  const which = element('select', { ariaLabel: `Form of ${name}` }, ...forms.map((form) => element('option', {}, form.label)));
  which.selectedIndex = taken;
  which.onchange = () => which.nextSibling.replaceWith(editors[which.selectedIndex].node);
  return { node: element('div', { className: 'group' }, which, editors[taken].node), read: () => editors[which.selectedIndex].read() };
}

function editor({ kind, options, parts }, name, value) {
  switch (kind) {
    case 'number': return field('number', name, value, Number);
    case 'choice': return choice(options, name, value);
    case 'group': return group(parts, name, value);
    case 'list': return list(parts[0].shape, name, value ?? []);
    case 'table': return table(parts, name, value ?? {});
    case 'either': return either(parts, name, value);
    default: return field(kind, name, value);
  }
}

const isSingle = (node) => node.matches('input, select');
const labelled = (label, node) => (isSingle(node) ? element('label', {}, label, node) : element('fieldset', {}, element('legend', {}, label), node));

/** One input applies as it changes. Several apply together, since half a row would be refused. */
function control({ path, label, shape }, value, edit) {
  const { node, read } = editor(shape, label, value);
  const made = { label, node: labelled(label, node), text: JSON.stringify(value ?? null) };
  const typed = () => JSON.stringify([...node.querySelectorAll('input, select')].map((input) => input.value).filter(Boolean));
  const drawn = typed();
  const emptied = { list: [], table: {} }[shape.kind] ?? null;
  const apply = () => edit(({ settings }) => set(settings, path, read() ?? emptied), () => (made.text = undefined));
  if (isSingle(node)) node.onchange = () => node.reportValidity() && apply();
  else made.node.append(Object.assign(button('Apply', `Apply ${label}`, apply), { name: `Apply ${label}` }));
  return Object.assign(made, { isUnapplied: () => typed() !== drawn });
}

/** Rows are redrawn only once they are applied or their value has changed, so half-typed ones stay. */
export default function start(place, controls, edit) {
  const drawn = new Map();
  let resolved;
  const sections = [...Map.groupBy(controls, (one) => one.section)].map(([title, own]) =>
    ({ own, node: element('details', { ontoggle: refresh }, element('summary', {}, title), element('div', { className: 'fields' })) }));
  place.append(...sections.map(({ node }) => node));

  function refresh() {
    for (const { own, node: section } of sections.filter(({ node }) => node.open && resolved)) {
      for (const one of own) {
        const value = at(resolved, one.path);
        const old = drawn.get(one);
        if (old?.text === JSON.stringify(value ?? null) && !old.node.matches('label')) continue;
        drawn.set(one, control(one, value, edit));
        if (old) old.node.replaceWith(drawn.get(one).node);
        else section.lastChild.append(drawn.get(one).node);
      }
    }
  }

  return {
    show(sheet) {
      ({ resolved } = sheet);
      refresh();
    },
    unapplied: () => [...drawn.values()].filter((one) => one.isUnapplied()).map(({ label }) => label),
  };
}
