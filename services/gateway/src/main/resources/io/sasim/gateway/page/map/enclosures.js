// Arranges a fabric as a tree of enclosures, with the hosts at its root.
import { hasPhys } from "../picture.js";
/** @import { Bay, Picture } from "../picture.js" */
/** @import { Port } from "../server/replies.js" */

/** @typedef {{name: string, bays: Bay[]}} Shelf */

/**
 * The lanes between two devices.
 * @typedef {{from: string, to: string, ends: string[]}} Bundle `ends` are on `to`, which is further from the hosts
 */

/**
 * Hosts or expanders that stand side by side, and the bays that they share.
 * @typedef {{id: string, parent: string | null, devices: string[], shelves: Shelf[]}} Enclosure
 */

/** No device can have this name. */
const ROOT = "(hosts)";

/** @param {Picture} picture */
export function arrange(picture) {
  const devices = [...picture.devices.values()].filter(hasPhys);
  const lanes = devices
    .flatMap((device) => device.ports)
    .flatMap((port) => {
      const peer = picture.peer(port);
      return peer && hasPhys(peer) ? [{ port, peer }] : [];
    });
  const home = new Map(devices.map(({ name, kind }) => [name, kind === "INITIATOR" ? ROOT : name]));
  const homeOf = (/** @type {{device: string} | undefined} */ end) => home.get(end?.device ?? "") ?? ROOT;
  const join = (/** @type {Port[]} */ ends) => {
    const homes = new Set(ends.map(homeOf));
    const [kept] = homes.has(ROOT) ? [ROOT] : homes;
    if (homes.size > 1) {
      home.forEach((id, device) => homes.has(id) && home.set(device, kept));
    }
  };
  const survey = () =>
    distances(
      [ROOT, ...new Set(home.values())],
      lanes.map(({ port, peer }) => [homeOf(port), homeOf(peer)]),
    );

  picture.bays.forEach((bay) => join(bay.paths));
  // Expanders with no bays of their own stand together if they feed the same enclosure.
  const withBays = new Set(picture.bays.flatMap((bay) => bay.paths.map(homeOf)));
  const first = survey();
  const depthOf = (/** @type {Port} */ end) => first.get(homeOf(end))?.depth ?? 0;
  for (const [, level] of d3.sort(
    d3.groups(lanes, ({ port }) => depthOf(port)),
    ([depth]) => -depth,
  )) {
    const feeding = level.filter(
      ({ port, peer }) => depthOf(peer) === depthOf(port) - 1 && !withBays.has(homeOf(peer)),
    );
    d3.group(feeding, ({ port }) => homeOf(port)).forEach((feeds) => join(feeds.map(({ peer }) => peer)));
  }

  const places = survey();
  const members = d3.group(home.keys(), (device) => homeOf({ device }));
  const bays = d3.group(picture.bays, (bay) => homeOf(bay.paths[0]));
  /** @type {Enclosure[]} */
  const enclosures = [...new Set([ROOT, ...members.keys()])].map((id) => ({
    id,
    parent: places.get(id)?.parent ?? null,
    devices: members.get(id) ?? [],
    shelves: d3.groups(bays.get(id) ?? [], shelfName).map(([name, own]) => ({ name, bays: own })),
  }));
  const tree = d3
    .stratify()
    .id((each) => /** @type {Enclosure} */ (each).id)
    .parentId((each) => /** @type {Enclosure} */ (each).parent)(enclosures);
  const root = /** @type {d3.HierarchyNode<Enclosure>} */ (tree);
  const order = new Map(
    root
      .descendants()
      .flatMap((node) => node.data.devices)
      .map((name, index) => [name, index]),
  );
  const rank = (/** @type {Port} */ end) => order.get(end.device) ?? 0;
  /** @type {Bundle[]} */
  const bundles = d3
    .flatGroup(
      lanes.filter(({ port, peer }) => rank(peer) <= rank(port)),
      ({ peer }) => peer.device,
      ({ port }) => port.device,
    )
    .map(([from, to, own]) => ({ from, to, ends: own.map(({ port }) => port.end) }));
  return { root, bundles };
}

/**
 * A topology's `bays` names its drives after their shelf.
 * @param {Bay} bay
 */
function shelfName(bay) {
  return /^(.+)-disk\d+$/.exec(bay.name)?.[1] ?? "drives";
}

/**
 * The shortest way from the first node to each. What no cable leads to hangs from the first.
 * @param {string[]} nodes
 * @param {string[][]} edges
 */
function distances(nodes, edges) {
  const neighbours = d3.group(edges, ([from]) => from);
  /** @type {Map<string, {depth: number, parent: string | null}>} */
  const found = new Map();
  for (const start of nodes) {
    if (found.has(start)) {
      continue;
    }
    found.set(start, start === nodes[0] ? { depth: 0, parent: null } : { depth: 1, parent: nodes[0] });
    const waiting = [start];
    for (const node of waiting) {
      for (const [, next] of neighbours.get(node) ?? []) {
        if (!found.has(next)) {
          found.set(next, { depth: (found.get(node)?.depth ?? 0) + 1, parent: node });
          waiting.push(next);
        }
      }
    }
  }
  return found;
}
