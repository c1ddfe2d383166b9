// The DISCOVER request, and where each field lies in its response.

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {number} first byte
 * @property {number} last
 * @property {[number, number] | null} bits the highest and the lowest, for part of a byte
 * @property {(value: bigint) => string} show
 */

/** @param {Record<number, string>} names */
const oneOf = (names) => (/** @type {bigint} */ code) => names[Number(code)] ?? `${code.toString(16).toUpperCase()}h`;
const address = (/** @type {bigint} */ value) => `0x${value.toString(16).padStart(16, "0")}`;

const RATES = { 8: "1.5G", 9: "3G", 10: "6G", 11: "12G" };
const rate = oneOf(RATES);
const negotiated = oneOf({
  ...RATES,
  0: "unknown",
  1: "disabled",
  2: "phy reset problem",
  3: "spin-up hold",
  4: "port selector",
  5: "reset in progress",
  6: "unsupported phy",
});
const reason = oneOf(["unknown", "power on", "hard reset", "PHY CONTROL", "loss of dword sync"]);
const result = oneOf({
  0x00: "accepted",
  0x01: "unknown function",
  0x02: "failed",
  0x03: "invalid length",
  0x05: "busy",
  0x10: "phy does not exist",
  0x16: "phy vacant",
});

/** @type {(name: string, first: number, last: number, show?: Field["show"]) => Field} */
const bytes = (name, first, last, show = String) => ({ name, first, last, bits: null, show });
/** @type {(name: string, byte: number, high: number, low?: number, show?: Field["show"]) => Field} */
const bits = (name, byte, high, low = high, show = String) => ({
  name,
  first: byte,
  last: byte,
  bits: [high, low],
  show,
});

/** 03-273r1, table 147. */
export const SELECTOR_BIT = bits("ATTACHED SATA PORT SELECTOR", 15, 7);

const FIELDS = [
  bytes("FUNCTION RESULT", 2, 2, result),
  bytes("EXPANDER CHANGE COUNT", 4, 5),
  bytes("PHY IDENTIFIER", 9, 9),
  bits("ATTACHED DEVICE TYPE", 12, 6, 4, oneOf(["none", "end device", "expander", "fanout expander"])),
  bits("ATTACHED REASON", 12, 3, 0, reason),
  bits("NEGOTIATED LINK RATE", 13, 3, 0, negotiated),
  bits("ATTACHED SSP INITIATOR", 14, 3),
  bits("ATTACHED STP INITIATOR", 14, 2),
  bits("ATTACHED SMP INITIATOR", 14, 1),
  bits("ATTACHED SATA HOST", 14, 0),
  SELECTOR_BIT,
  bits("ATTACHED SSP TARGET", 15, 3),
  bits("ATTACHED STP TARGET", 15, 2),
  bits("ATTACHED SMP TARGET", 15, 1),
  bits("ATTACHED SATA DEVICE", 15, 0),
  bytes("SAS ADDRESS", 16, 23, address),
  bytes("ATTACHED SAS ADDRESS", 24, 31, address),
  bytes("ATTACHED PHY IDENTIFIER", 32, 32),
  bits("PROGRAMMED MINIMUM RATE", 40, 7, 4, rate),
  bits("HARDWARE MINIMUM RATE", 40, 3, 0, rate),
  bits("PROGRAMMED MAXIMUM RATE", 41, 7, 4, rate),
  bits("HARDWARE MAXIMUM RATE", 41, 3, 0, rate),
  bytes("PHY CHANGE COUNT", 42, 42),
  bits("VIRTUAL PHY", 43, 7),
  bits("PARTIAL PATHWAY TIMEOUT", 43, 3, 0),
  bits("ROUTING ATTRIBUTE", 44, 3, 0, oneOf(["direct", "subtractive", "table"])),
  bytes("ATTACHED DEVICE NAME", 52, 59, address),
  bits("REASON", 94, 7, 4, reason),
];

const CRC_BYTES = 4;

/**
 * Asks for the long response, of 29 dwords. The gateway does not check a request's CRC.
 * @param {number} phy
 * @param {boolean} firstGeneration a SAS-1.1 expander has no length fields
 */
export function discoverRequest(phy, firstGeneration) {
  const [allocated, length] = firstGeneration ? [0, 0] : [29, 2];
  return Uint8Array.of(0x40, 0x10, allocated, length, 0, 0, 0, 0, 0, phy, 0, 0, 0, 0, 0, 0);
}

/**
 * The fields that a response holds in full. A refusal holds only its result.
 * @param {Uint8Array} frame
 */
export function decode(frame) {
  const held = frame[2] === 0 ? FIELDS : FIELDS.slice(0, 1);
  return held
    .filter((field) => field.last < frame.length - CRC_BYTES)
    .map((field) => {
      const whole = [...frame.subarray(field.first, field.last + 1)].reduce(
        (sum, byte) => (sum << 8n) | BigInt(byte),
        0n,
      );
      const value = field.bits
        ? BigInt.asUintN(field.bits[0] - field.bits[1] + 1, whole >> BigInt(field.bits[1]))
        : whole;
      return { field, text: field.show(value) };
    });
}
