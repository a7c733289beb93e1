// Each function returns the settings after one judgment. A list or a table replaces the inherited one whole,
// so each starts from the resolved one.

/** Stands in for the reason until the draft is saved with one. */
export const PENDING = 'Not yet saved';

export const at = (tree, path) => path.reduce((node, key) => node?.[key], tree);

/** With no value, the key is removed, and so is any section that it leaves empty. */
export function set(settings, [key, ...rest], value) {
  const inner = rest.length ? set(settings?.[key] ?? {}, rest, value) : value;
  const { [key]: _, ...others } = settings;
  return inner === undefined || (rest.length && !Object.keys(inner).length) ? others : { ...settings, [key]: inner };
}

const given = (entry) => Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null));
const matches = (rule, link) => ['origin', 'age', 'valuation'].every((key) => rule[key] == null || rule[key] === link[key]);
const links = (factors) => factors.ages.flatMap(({ age, ratios }) => ratios.map((ratio) => ({ ...ratio, age })));

export const isExcluded = (factors, rule) => links(factors).every((link) => !matches(rule, link) || link.use === 'excluded');

/** To put back part of what a rule leaves out, the rest of it is left out ratio by ratio. */
export function toggle({ settings, resolved, factors }, rule) {
  const path = [factors.basis, 'development', 'exclude'];
  const rules = at(resolved, path).map(given);
  if (!isExcluded(factors, rule)) return set(settings, path, [...rules, { ...rule, reason: PENDING }]);
  return set(settings, path, rules.flatMap((old) => {
    const covered = links(factors).filter((link) => matches(old, link));
    const rest = covered.filter((link) => !matches(rule, link));
    return rest.length === covered.length ? [old] : rest.map(({ origin, age }) => given({ origin, age, reason: old.reason ?? null }));
  }));
}

function inTable(settings, resolved, path, key, value) {
  return set(settings, path, set(at(resolved, path), [key], value));
}

export const chooseFactor = ({ settings, resolved, factors }, age, choice) =>
  inTable(settings, resolved, [factors.basis, 'development', 'factors'], age, choice);

export const chooseTail = ({ settings, factors }, method, factor = null) =>
  Object.entries({ method, factor, bounds: null, factors: null }).reduce((all, [key, value]) => set(all, [factors.basis, 'tail', key], value), settings);

export const expectLossRatio = ({ settings, resolved }, origin, ratio) =>
  ['paid', 'reported'].reduce((all, basis) => inTable(all, resolved, [basis, 'expectedLossRatios'], origin, ratio), settings);

/** As they were typed for that origin. They take the place of any that a rule for its age gives. */
export const weightsOf = ({ resolved }, origin) => resolved.selected.weights.find((one) => one.origin === origin)?.methods ?? {};

function forOrigin({ settings, resolved }, list, origin, entry) {
  const others = resolved.selected[list].filter((one) => one.origin !== origin).map(given);
  return set(settings, ['selected', list], entry ? [{ origin, ...entry, reason: PENDING }, ...others] : others);
}

export function weigh(sheet, origin, method, weight) {
  const methods = set(weightsOf(sheet, origin), [method], weight || undefined);
  return forOrigin(sheet, 'weights', origin, Object.keys(methods).length > 0 && { methods });
}

export const override = (sheet, origin, ultimate) => forOrigin(sheet, 'overrides', origin, ultimate !== undefined && { ultimate });
