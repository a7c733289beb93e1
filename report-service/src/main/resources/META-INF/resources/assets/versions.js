import { element, send } from './forms.js';
import { changes } from './tables.js';

const title = ({ segment, effective, author, reason }, i) =>
  `${i}. ${segment ? 'Own' : 'Defaults'}, ${effective ? `from ${effective}` : 'at every date'}, by ${author}${reason ? `: ${reason.slice(0, 60)}` : ''}`;

export default async function start(card) {
  const name = card.dataset.segment;
  const { items } = await (await send('GET', `/api/v1/segments/${encodeURIComponent(name)}/assumptions`)).json();
  const stored = items.filter(({ segment }) => !segment || segment === name);
  const versions = [{ segment: name, settings: {} }, ...stored];
  const choices = [...card.querySelectorAll('select')];
  let asked = 0;

  async function compare() {
    const turn = ++asked;
    const [from, to] = choices.map(({ selectedIndex: i }) => ({ segment: versions[i].segment, settings: versions[i].settings }));
    const shown = await send('POST', '/review/comparison', { name }, JSON.stringify({ from, to }))
      .then(async (reply) => changes(await reply.json(), 'They come to the same.'), (error) => element('p', { className: 'banner' }, error.message));
    if (turn === asked) card.querySelector('[aria-live]').replaceChildren(shown);
  }

  if (!stored.length) return;
  choices.forEach((choice, side) => {
    choice.append(element('option', {}, 'No version of its own'), ...stored.map((version, i) => element('option', {}, title(version, i + 1))));
    choice.selectedIndex = stored.length - 1 + side;
    choice.onchange = compare;
  });
  card.hidden = false;
  await compare();
}
