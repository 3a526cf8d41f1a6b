// The inferred class hierarchy.
import { branch, count, element, link, tag } from './dom.js';
import { ask, request } from './service.js';
import { OWL, RDFS, fetchLabels, isBuiltIn, labelOf, shorten, show } from './terms.js';
import { explain, showReasons } from './why.js';

const NAMED = `SELECT DISTINCT ?c { { ?c a <${OWL}Class> } UNION { ?c a <${RDFS}Class> }
  UNION { ?c <${RDFS}subClassOf>|^<${RDFS}subClassOf> [] } UNION { [] a ?c } FILTER(isIRI(?c)) }`;
const BELOW = `SELECT ?c ?above { ?c <${RDFS}subClassOf> ?above FILTER(isIRI(?c) && isIRI(?above) && ?c != ?above) }`;
const COUNTS = 'SELECT ?c (COUNT(DISTINCT ?x) AS ?n) { ?x a ?c FILTER(isIRI(?c)) } GROUP BY ?c';

/** The direct links between named classes. A link through a class expression counts as direct. */
function children(classes, links) {
  const above = new Map([...classes].map(name => [name, new Set()]));
  links.filter(row => classes.has(row.above.value)).forEach(row => above.get(row.c.value)?.add(row.above.value));
  const isBelow = (one, other) => above.get(one).has(other) && !above.get(other).has(one);
  const below = new Map([['', []], ...[...classes].map(name => [name, []])]);
  for (const [name, all] of above) {
    const strict = [...all].filter(other => isBelow(name, other));
    const direct = strict.filter(other => !strict.some(between => isBelow(between, other)));
    (direct.length > 0 ? direct : ['']).forEach(parent => below.get(parent).push(name));
  }
  return below;
}

/** Returns what to show. A click on a number of instances asks for them. */
export async function hierarchy(regime, signal, run) {
  // The tree is the default graph's, so the named graphs are left out of the check.
  const report = await (await request(`check?regime=${regime}&default-graph-uri=urn:x-arq:DefaultGraph`, { signal })).reply.json();
  const faults = report.contradictions.map((reasons, i) => element('div', { className: 'problem error' },
    `Contradiction ${i + 1}: the data is inconsistent under ${regime}. `, link('why?', () => showReasons(reasons, regime))));
  if (!report.consistent) return { warnings: report.warnings, summary: 'Inconsistent', nodes: faults };
  const [named, links, counted] = await Promise.all([ask(NAMED, 'simple', signal), ask(BELOW, regime, signal), ask(COUNTS, regime, signal)]);
  const empty = new Map(report.unsatisfiable.map(each => [each.iri, each]));
  const classes = new Set([...named.rows, ...links.rows].map(row => row.c.value).filter(iri => !isBuiltIn(iri) && !empty.has(iri)));
  await fetchLabels([...classes, ...empty.keys()], signal);
  const below = children(classes, links.rows);
  const instances = new Map(counted.rows.map(row => [row.c.value, Number(row.n.value)]));
  const name = iri => labelOf(iri) || iri.replace(/^.*[#/]/, '');
  const items = (parent, depth, path) => below.get(parent).filter(iri => !path.includes(iri))
    .sort((a, b) => name(a).localeCompare(name(b)))
    .map(iri => branch(
      [...show({ type: 'uri', value: iri }), instances.has(iri) && link(count(instances.get(iri), 'instance'), () => run(`SELECT ?x { ?x a ${shorten(iri)} }`))],
      below.get(iri).length > 0 && (() => items(iri, depth + 1, [...path, iri])), depth < 2));
  const unsatisfiable = [...empty.values()].map(({ iri, dependsOn, reasons }) => branch([
    ...show({ type: 'uri', value: iri }),
    tag(dependsOn.length > 0 ? `unsatisfiable through ${dependsOn[0]}` : 'unsatisfiable', 'unsatisfiable'),
    link('why?', () => (reasons.roots.length > 0 ? showReasons(reasons, regime) : explain(`<${iri}> <${RDFS}subClassOf> <${OWL}Nothing>`, regime)))]));
  const tree = element('ul', { className: 'tree' });
  [...unsatisfiable, ...items('', 0, [])].forEach(item => tree.append(item));
  const total = classes.size + empty.size;
  return { warnings: links.warnings, summary: `${total.toLocaleString('en')} ${total === 1 ? 'class' : 'classes'}, ${empty.size} unsatisfiable`, nodes: [tree] };
}
