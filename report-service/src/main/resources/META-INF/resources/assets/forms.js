/** Calls the API. A refusal becomes an error whose message is the cause. */
export async function send(method, path, query = {}, body = undefined) {
  const given = Object.entries(query).filter(([, value]) => value !== '');
  const headers = body === undefined ? {} : { 'Content-Type': 'application/octet-stream' };
  const response = await fetch(`${path}?${new URLSearchParams(given)}`, { method, headers, body }).catch(() => {
    throw new Error('The system does not answer. Nothing is known to have been saved.');
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The system answered ${response.status}.`);
}

/** Resolves once every run that a submission caused can be read. */
export async function completed(id) {
  for (;;) {
    const receipt = await (await send('GET', `/api/v1/submissions/${id}`, { brief: true })).json();
    if (receipt.status === 'complete') return receipt;
    if (receipt.status === 'failed') throw new Error(receipt.cause);
    await new Promise((resume) => setTimeout(resume, 300));
  }
}

/** Runs a form's action, showing that it is under way and any error. The action may return a message. */
export function onSubmit(root, selector, action) {
  root.addEventListener('submit', async (event) => {
    const form = event.target;
    if (!form.matches(selector)) return;
    event.preventDefault();
    if (form.ariaBusy === 'true') return;
    const output = form.querySelector('output');
    form.ariaBusy = 'true';
    output.className = '';
    output.textContent = 'Working…';
    try {
      output.textContent = (await action(form, event.submitter)) ?? '';
    } catch (error) {
      output.className = 'error';
      output.textContent = error.message;
    } finally {
      form.ariaBusy = 'false';
    }
  });
}

/** Puts keys before a YAML document. A JSON value is also a YAML one, so no text can escape its quotes. */
export function yaml(keys, rest) {
  const given = Object.entries(keys).filter(([, value]) => value?.length);
  return given.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join('') + (rest.trim() || (given.length ? '' : '{}'));
}

/** An element whose strings are only ever text. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
