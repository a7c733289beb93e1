import { completed, onSubmit, send } from './forms.js';

export default function start(form) {
  onSubmit(form, 'form', async () => {
    const fields = new FormData(form);
    const adoption = {
      benchmark: JSON.parse(form.dataset.benchmark),
      segments: fields.getAll('segment'),
      effective: fields.get('effective'),
      reason: fields.get('reason'),
    };
    const receipt = await (await send('POST', '/api/v1/benchmark-adoptions', {}, JSON.stringify(adoption))).json();
    await completed(receipt.id);
    location.assign(`/segment?${new URLSearchParams({ name: adoption.segments[0], tab: 'benchmark' })}`);
  });
}
