import { element, send } from './forms.js';
import { amount, cell, row, signed, table } from './tables.js';

const change = (value) => cell(value == null ? '–' : signed.format(value));

/** The claims come from another service than the page does, and only if some were submitted. */
export default async function start(card) {
  const { segment, valuation, revision } = card.dataset;
  const asked = new URLSearchParams(location.search);
  const origin = card.querySelector('select');

  async function show() {
    const query = { valuation, revision, from: asked.get('from') ?? '', fromRevision: asked.get('fromRevision') ?? '', origin: origin.value };
    const { items, notes } = await send('GET', `/api/v1/segments/${encodeURIComponent(segment)}/claims`, query)
      .then((reply) => reply.json(), (error) => ({ items: [], notes: [error.message] }));
    const rows = items.map((one) => row(one.claim, [cell(one.origin ?? ''), cell(one.status ?? ''), change(one.paid_change), change(one.reported_change), cell(one.reported_now == null ? '' : amount(one.reported_now))]));
    rows.at(-1)?.classList.add('total');
    card.querySelector('div').replaceChildren(
      ...(rows.length ? [table(['Claim', 'Origin', 'Status', 'Change in paid', 'Change in reported', 'Reported now'], rows)] : []),
      ...notes.map((note) => element('p', { className: 'note' }, note)));
    card.hidden = !rows.length && !notes.length;
  }

  origin.onchange = show;
  await show();
  if (card.hidden) return;
  for (const named of document.querySelectorAll('[id$=actual-against-expected] tbody td:first-child')) {
    const text = named.textContent;
    const onclick = () => {
      origin.value = text === 'total' ? '' : text;
      show();
    };
    if (text !== 'prior') named.replaceChildren(element('a', { href: '#claims', title: 'The claims behind it', onclick }, text));
  }
}
