import { completed, onSubmit, send } from './forms.js';

export default function start(form) {
  onSubmit(document, '#rates', async () => {
    const reply = await send('POST', '/api/v1/exchange-rates', { reason: form.reason.value }, form.file.files[0]);
    await completed((await reply.json()).id);
    location.reload();
  });
}
