import { completed, onSubmit, send, yaml } from './forms.js';

export default function start(form) {
  const name = form.dataset.segment;
  onSubmit(form, 'form', async (_, button) => {
    const { effective, reason, document: settings } = form.elements;
    const body = yaml({ effective: effective.value, reason: reason.value }, settings.value);
    if (button.name === 'preview') {
      // The server has escaped all text in this fragment.
      document.getElementById('effect').innerHTML = await (await send('POST', '/assumptions/preview', { name }, body)).text();
      return;
    }
    const receipt = await (await send('PUT', `/api/v1/segments/${encodeURIComponent(name)}/assumptions`, {}, body)).json();
    await completed(receipt.id);
    location.assign(`/segment?${new URLSearchParams({ name, tab: 'history' })}`);
  });
}
