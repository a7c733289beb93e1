import { onSubmit, send } from './forms.js';

export default function start(form) {
  onSubmit(form, 'form', async () => {
    // Each with the revision on this page, so that one that arrives meanwhile is not marked unseen.
    const runs = [...form.querySelectorAll('[name=run]:checked')].map(({ dataset: { segment, valuation, revision } }) => ({ segment, valuation, revision: Number(revision) }));
    if (!runs.length) throw new Error('Tick the segments that you have reviewed.');
    await send('POST', '/api/v1/reviews', {}, JSON.stringify({ comment: form.comment.value, runs }));
    location.reload();
  });
}
