import { onSubmit, send, yaml } from './forms.js';

export default function start(form) {
  onSubmit(form, 'form', async () => {
    const { document: rest, segments, ...keys } = Object.fromEntries(new FormData(form));
    keys.segments = segments.split('\n').map((name) => name.trim()).filter(Boolean);
    const close = await (await send('POST', '/api/v1/closes', {}, yaml(keys, rest))).json();
    location.assign(`/closes/${close.id}`);
  });
}
