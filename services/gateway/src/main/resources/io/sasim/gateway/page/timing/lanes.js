// Turns the trace of a bay into lanes: what each end sent, and the states that each machine went through.
/** @import { BayHistory, TraceLine } from "../server/replies.js" */

/** @typedef {{start: number, end: number, label: string, detail: string}} Span times in ns; `end` can be Infinity */
/** @typedef {Span & {bursts: [number, number][] | null}} Signal a stream has no bursts */
/** @typedef {Span & {quiet: number}} Interval from the start of a signal, which ends at `quiet`, to that of the next */
/** @typedef {{time: number, kind: string, label: string}} Mark */

/**
 * @typedef {object} Lane
 * @property {string} at an end, or a selector
 * @property {string | null} to the other end of its cable
 * @property {boolean} first of its cable
 * @property {Signal[] | null} signals absent for a selector as a whole
 * @property {Interval[]} intervals the T1 and T2 between its COMINITs
 * @property {Span[]} states
 * @property {Mark[]} marks
 */

const OOBI = 2 / 3;
const BURST_OOBI = 160;
const BURSTS = 6;

/** @type {Record<string, number[]>} the idle time and the negation time of each signal, in OOBI */
const NOMINAL = { COMWAKE: [160, 280], COMINIT: [480, 800], COMRESET: [480, 800], COMSAS: [1440, 2400] };

/** The intervals of the port selection signal, and the widest tolerance that a selector may have (03-273r1, table 2). */
const SELECTION = { T1: 2e6, T2: 8e6 };
const TOLERANCE_NS = 4e5;

/**
 * @param {BayHistory["cables"]} cables
 * @param {TraceLine[]} trace
 */
export function lanesOf(cables, trace) {
  const lines = d3.group(trace, (line) => line.at);
  /** @type {Lane[]} */
  const lanes = [];
  /** @type {(at: string, to: string | null, first: boolean, isEnd: boolean) => void} */
  const add = (at, to, first, isEnd) => {
    const own = lines.get(at) ?? [];
    const signals = signalsOf(own);
    const intervals = to?.match(/:[AB]$/) ? intervalsOf(signals) : [];
    lanes.push({
      at,
      to,
      first,
      signals: isEnd ? signals : null,
      intervals,
      states: statesOf(own),
      marks: own.flatMap(markOf),
    });
  };
  for (const { up, down } of cables) {
    if (up.endsWith(":device")) {
      add(up.split(":")[0], null, true, false);
    }
    add(up, down, true, true);
    if (down) {
      add(down, up, false, true);
    }
  }
  return lanes;
}

/**
 * Whatever an end sends cuts short what it was sending.
 * @param {TraceLine[]} lines
 */
function signalsOf(lines) {
  const sent = lines.filter((line) => line.direction === "tx" && (line.kind === "oob" || line.kind === "stream"));
  return sent.flatMap((line, index) => {
    const next = sent[index + 1]?.timeNs ?? Infinity;
    if (line.kind === "oob") {
      return [oob(line, next)];
    }
    const label = `${line.stream} ${line.rate}`;
    return line.rate && next > line.timeNs ? [{ start: line.timeNs, end: next, label, detail: "", bursts: null }] : [];
  });
}

/**
 * @param {TraceLine} line
 * @param {number} cutAt
 * @returns {Signal}
 */
function oob(line, cutAt) {
  const [nominalIdle, nominalNegation] = NOMINAL[line.signal ?? ""] ?? [0, 0];
  const { idleNs = nominalIdle * OOBI, burstNs = BURST_OOBI * OOBI, negationNs = nominalNegation * OOBI } = line;
  const number = line.bursts ?? BURSTS;
  const at = (/** @type {number} */ offset) => Math.min(cutAt, line.timeNs + Math.floor(offset + 1e-6));
  const pair = idleNs + burstNs;
  const bursts = d3
    .range(1, number + 1)
    .map((count) => /** @type {[number, number]} */ ([at(count * pair - burstNs), at(count * pair)]))
    .filter(([start]) => start < cutAt);
  const detail = `${bursts.length} bursts of ${Math.round(burstNs)} ns, each after ${Math.round(idleNs)} ns idle`;
  return { start: line.timeNs, end: at(number * pair + negationNs), label: line.signal ?? "", detail, bursts };
}

/** @param {Signal[]} signals */
function intervalsOf(signals) {
  const cominits = signals.filter(({ label }) => label === "COMINIT" || label === "COMRESET");
  return d3.pairs(cominits).flatMap(([{ start, end: quiet }, { start: end }]) =>
    Object.entries(SELECTION)
      .filter(([, nominal]) => end - start - nominal >= -TOLERANCE_NS && end - start - nominal < TOLERANCE_NS)
      .map(([label]) => ({ start, quiet, end, label, detail: "" })),
  );
}

/** @param {TraceLine[]} lines */
function statesOf(lines) {
  const changes = lines.filter((line) => line.kind === "state");
  return changes.map((line, index) => ({
    start: line.timeNs,
    end: changes[index + 1]?.timeNs ?? Infinity,
    label: line.to ?? "",
    detail: line.cause ?? "",
  }));
}

/**
 * @param {TraceLine} line
 * @returns {Mark[]}
 */
function markOf(line) {
  const { timeNs: time, kind, direction, detail } = line;
  if (detail !== undefined) {
    return [{ time, kind, label: detail }];
  }
  if (kind === "oob" && direction === "rx") {
    return [{ time, kind: "detected", label: `${line.signal} detected` }];
  }
  const name = line.frame ?? line.primitive ?? (kind === "dwords" && "damaged dwords");
  return name && direction === "tx" ? [{ time, kind: "sent", label: name }] : [];
}

/**
 * The instants of a lane at which a cursor can stop, in order. Those inside a signal count once they can be told apart.
 * @param {Lane} lane
 * @param {number} nsPerPixel
 * @param {(time: number) => boolean} shown
 */
export function edgesOf(lane, nsPerPixel, shown) {
  const visible = (/** @type {Span} */ span) => span.end - span.start > 24 * nsPerPixel;
  const edges = [
    ...(lane.signals ?? []).flatMap((signal) => [
      { time: signal.start, label: signal.label },
      ...(visible(signal) ? (signal.bursts ?? []) : []).flatMap(([start, end], index) => [
        { time: start, label: `burst ${index + 1}` },
        { time: end, label: `end of burst ${index + 1}` },
      ]),
      ...(visible(signal) && signal.end < Infinity ? [{ time: signal.end, label: `end of ${signal.label}` }] : []),
    ]),
    ...lane.states.map(({ start, label }) => ({ time: start, label })),
    ...lane.marks.filter(({ kind }) => kind !== "parked"),
  ];
  // Of those within a few pixels, the first stands for all.
  let last = -Infinity;
  return d3
    .sort(edges, ({ time }) => time)
    .filter(({ time }) => {
      const apart = shown(time) && time - last > 2 * nsPerPixel;
      last = apart ? time : last;
      return apart;
    });
}
