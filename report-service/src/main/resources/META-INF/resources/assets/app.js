import adoption from './adoption.js';
import assumptions from './assumptions.js';
import claims from './claims.js';
import close from './close.js';
import rates from './rates.js';
import upload from './upload.js';
import versions from './versions.js';
import worklist from './worklist.js';
import { completed, onSubmit, send } from './forms.js';

// A form must work as soon as the page has loaded. Only what draws charts is large enough to fetch on demand.
for (const [id, start] of Object.entries({ adoption, assumptions, claims, close, rates, upload, versions, worklist })) {
  document.querySelectorAll(`#${id}`).forEach((found) => start(found));
}
const load = (selector, module) => {
  const elements = document.querySelectorAll(selector);
  if (elements.length) import(module).then(({ default: start }) => elements.forEach(start));
};
load('[data-chart]', './charts.js');
document.addEventListener('htmx:afterSwap', ({ target }) => target.id === 'trends' && load('#trends [data-chart]', './charts.js'));
load('#review', './review.js');

for (const link of document.querySelectorAll('.top nav a')) {
  if (link.pathname === '/' + location.pathname.split('/')[1]) link.setAttribute('aria-current', 'page');
}

// Arrow keys fire a change for every option passed, so only a pointer's choice submits at once.
for (const form of document.querySelectorAll('form[data-auto]')) {
  let byPointer = false;
  form.addEventListener('pointerdown', () => (byPointer = true));
  form.addEventListener('keydown', () => (byPointer = false));
  form.addEventListener('change', () => byPointer && form.requestSubmit());
}

// A form that posts its fields to the API, and then shows the page anew.
onSubmit(document, 'form[data-post]', async (form, button) => {
  const reply = await send('POST', form.dataset.post + button.value, Object.fromEntries(new FormData(form)));
  if (reply.status === 202) await completed((await reply.json()).id);
  location.reload();
});

// A live update must not take away what someone is typing, or their place on the keyboard.
document.addEventListener('htmx:beforeRequest', (event) => {
  const busy = document.hidden || document.querySelector('#live details[open], #live a:focus-visible');
  if (event.target.id === 'live' && busy) event.preventDefault();
});
document.addEventListener('htmx:afterRequest', (event) => {
  document.getElementById('offline').hidden = event.detail.successful === true;
});
