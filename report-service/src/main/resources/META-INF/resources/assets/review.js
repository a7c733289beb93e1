import controls from './controls.js';
import { completed, onSubmit, send } from './forms.js';
import { PENDING } from './judgments.js';
import { changes as listed } from './tables.js';
import drawTails from './tails.js';
import * as draw from './worksheet.js';

const STEPS_KEPT = 100;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** The table of ratios is one stop for the Tab key, and arrows move within it. */
function roam(event) {
  const [down, across] = ARROWS[event.key] ?? [];
  const from = event.target.closest('button')?.closest('td, th');
  if (down === undefined || !from) return;
  event.preventDefault();
  const { rows } = from.closest('table');
  for (let [y, x] = [from.parentElement.rowIndex + down, from.cellIndex + across]; rows[y]?.cells[x]; [y, x] = [y + down, x + across]) {
    const next = rows[y].cells[x].querySelector('button');
    if (next) return next.focus();
  }
}

/** Replaces only the rows that differ, since a large triangle is slow to lay out whole. A row with inputs may hold refused text. */
function update(place, next) {
  const old = place.firstChild;
  if (!old?.rows || old.rows.length !== next.rows?.length) return place.replaceChildren(next);
  const edited = (row) => [...row.querySelectorAll('input')].some((input) => input.value !== input.defaultValue);
  [...next.rows].forEach((row, i) => (edited(old.rows[i]) || !row.isEqualNode(old.rows[i])) && old.rows[i].replaceWith(row));
}

export default function start(page) {
  const begun = JSON.parse(page.dataset.start);
  const name = begun.segment;
  const part = (selector) => page.querySelector(selector);
  const form = part('#save');
  const key = `draft ${document.querySelector('.user').textContent} ${name}`;
  // The last step is the draft. With none, the page shows the saved version.
  let draft = JSON.parse(localStorage.getItem(key)) ?? { steps: [] };
  let basis = '';
  let sheet;
  let queue = Promise.resolve();

  const body = (steps) => (steps.length ? JSON.stringify(steps.at(-1)) : '');
  const compute = async (text) => (await send('POST', '/review/worksheet', { name, basis }, text)).json();

  function keep(steps, basedOn = draft.basedOn ?? sheet.basedOn) {
    draft = steps.length ? { steps: steps.slice(-STEPS_KEPT), basedOn } : { steps };
    if (steps.length) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
  }

  /** In order, so that each edit starts from the one before it. */
  function enqueue(action) {
    queue = queue.then(async () => {
      page.ariaBusy = 'true';
      part('#refused').hidden = true;
      try {
        await action();
      } catch (error) {
        Object.assign(part('#refused'), { hidden: false, textContent: error.message });
      }
      if (sheet) show();
      page.ariaBusy = 'false';
    });
  }

  const take = async (text) => {
    sheet = await compute(text);
    keep([...draft.steps, sheet.settings]);
  };
  const edit = (change, taken) => enqueue(() => take(JSON.stringify(change(sheet))).then(taken));
  const others = controls(part('#others'), begun.controls, edit);
  const back = (steps) => enqueue(async () => {
    keep(steps(), draft.basedOn ?? null);
    sheet = await compute(body(draft.steps));
  });

  function show() {
    const focused = document.activeElement;
    // What is being typed in the next field must outlive the answer to the last one.
    const typing = focused.dataset.typing && focused.value;
    part('#effect').replaceChildren(...draw.effect(sheet, begun));
    update(part('#factors .scroll'), draw.ratios(sheet, edit));
    part('#diagonals').replaceChildren(...draw.diagonals(sheet, edit));
    drawTails(part('#tail'), sheet, edit);
    update(part('#weights .scroll'), draw.selection(sheet, edit));
    others.show(sheet);
    part('#basis').value = sheet.factors.basis;
    if (part('#refused').hidden) part('#yaml').value = sheet.yaml;
    for (const button of [form.undo, form.discard, form.save]) button.disabled = !draft.steps.length;
    part('#newer').hidden = !draft.steps.length || draft.basedOn === sheet.basedOn;
    part('#newer span').textContent = `${begun.savedBy ?? 'Someone'} has changed the saved version since this draft began. The list of changes now includes all that saving would undo.`;
    if (!focused.isConnected) refocus(focused, typing);
    explain(sheet);
  }

  function refocus(old, typing) {
    const same = [...document.getElementsByName(old.name)];
    const next = same.find((one) => one.textContent === old.textContent) ?? same[0];
    next?.focus({ preventScroll: true });
    if (next && typing) {
      // Only what is entered as text counts as a change when the field is left.
      next.select();
      document.execCommand('insertText', false, typing);
    }
  }

  async function explain(asked) {
    const reply = await send('POST', '/review/changes', { name }, JSON.stringify(asked.settings)).catch(() => null);
    const changes = await reply?.json();
    if (changes && asked === sheet) part('#changes div').replaceChildren(listed(changes, 'None yet.'));
  }

  page.addEventListener('input', ({ target }) => (target.dataset.typing = target.matches('input') ? 'yes' : ''));
  page.addEventListener('change', ({ target }) => delete target.dataset.typing);
  part('#factors').addEventListener('keydown', roam);
  part('#basis').onchange = ({ target }) => {
    basis = target.value;
    back(() => draft.steps);
  };
  part('#yaml').onchange = ({ target: { value } }) => enqueue(() => take(value.trim() || '{}'));
  part('#newer button').onclick = () => enqueue(() => keep(draft.steps, sheet.basedOn));
  // After a refusal, that is the step to take back.
  form.undo.onclick = () => {
    const kept = part('#refused').hidden ? -1 : undefined;
    back(() => draft.steps.slice(0, kept));
  };
  form.discard.onclick = () => back(() => []);
  onSubmit(form, 'form', async () => {
    await queue;
    // What is saved must be all that the page shows.
    if (!part('#refused').hidden) throw new Error('Your last change was refused. Correct it, or press Undo.');
    if (others.unapplied().length) throw new Error(`Apply or remove what you typed under: ${others.unapplied().join(', ')}.`);
    const reason = form.reason.value;
    const version = JSON.stringify({ effective: begun.valuation, reason, ...draft.steps.at(-1) }, (field, value) => (field === 'reason' && value === PENDING ? reason : value));
    const reply = await send('PUT', `/api/v1/segments/${encodeURIComponent(name)}/assumptions`, { basedOn: draft.basedOn }, version).catch((error) => {
      throw new Error(`${error.message} Your draft is kept. Reload the page to set it against what is saved.`);
    });
    keep([]);
    await completed((await reply.json()).id);
    location.assign(`/segment?${new URLSearchParams({ name, tab: 'history' })}`);
  });
  back(() => draft.steps);
}
