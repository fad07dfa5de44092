// The messages of link management: ANSI T1.617 Annex D, ITU-T Q.933 Annex A, and Cisco's LMI.

export type Flavour = 'ANSI' | 'Q.933' | 'Cisco';

export interface PvcStatus {
  readonly dlci: number;
  readonly isActive: boolean;
  readonly isNew: boolean;
  readonly isDeleted: boolean;
}

export interface Message {
  readonly flavour: Flavour;
  readonly isEnquiry: boolean;
  /** `continued` is a full status of which more is to come. */
  readonly report: 'full' | 'integrity' | 'asynchronous' | 'continued';
  /** An asynchronous status has none. */
  readonly sequence?: { readonly sent: number; readonly received: number };
  readonly pvcs: readonly PvcStatus[];
}

const UNNUMBERED_INFORMATION = 0x03;
const DISCRIMINATOR = { q933: 0x08, cisco: 0x09 };
const TYPE = { enquiry: 0x75, status: 0x7d, ciscoUpdate: 0x7b };
const LOCKING_SHIFT = 0x95;
/** Q.933 adds 0x50 to each. */
const ELEMENT = { report: 0x01, integrity: 0x03, pvc: 0x07 };
const REPORTS = ['full', 'integrity', 'asynchronous', undefined, 'continued'] as const;
const CHECKSUM_OCTETS = 2;

/** Of a frame from its address on. `undefined` if it is not of link management, such as a user's or a call's. */
export function readMessage(frame: Uint8Array): Message | 'unreadable' | undefined {
  const [high, low, control, discriminator, callReference, type] = frame;
  const dlci = ((high >> 2) << 4) | (low >> 4);
  const isManagement =
    (dlci === 0 || dlci === 1023) &&
    (high & 1) === 0 &&
    (low & 1) === 1 &&
    control === UNNUMBERED_INFORMATION &&
    Object.values(DISCRIMINATOR).includes(discriminator) &&
    callReference === 0 &&
    Object.values(TYPE).includes(type);
  if (!isManagement) return undefined;
  const isShifted = frame[6] === LOCKING_SHIFT;
  const flavour = isShifted
    ? 'ANSI'
    : discriminator === DISCRIMINATOR.cisco || frame[6] < 0x50
      ? 'Cisco'
      : 'Q.933';

  let report: Message['report'] | undefined = type === TYPE.ciscoUpdate ? 'asynchronous' : undefined;
  let sequence: Message['sequence'];
  const pvcs: PvcStatus[] = [];
  // Some captures keep the frame's checksum.
  for (
    let at = isShifted ? 7 : 6;
    at < frame.length && frame.length - at !== CHECKSUM_OCTETS;
    at += 2 + frame[at + 1]
  ) {
    const body = frame.subarray(at + 2, at + 2 + frame[at + 1]);
    if (body.length !== frame[at + 1]) return 'unreadable';
    const element = frame[at] - (flavour === 'Q.933' ? 0x50 : 0);
    if (element === ELEMENT.report) report ??= REPORTS[body[0]];
    else if (element === ELEMENT.integrity && body.length >= 2) {
      sequence = { sent: body[0], received: body[1] };
    } else if (element === ELEMENT.pvc) {
      const pvc = readPvc(body, flavour);
      if (!pvc) return 'unreadable';
      pvcs.push(pvc);
    }
  }
  const isEnquiry = type === TYPE.enquiry;
  if (!report || (!sequence && (isEnquiry || report !== 'asynchronous'))) return 'unreadable';
  return { flavour, isEnquiry, report, sequence, pvcs };
}

/** Cisco gives the DLCI in 16 plain bits. The others give it in two parts, and a longer address is not read. */
function readPvc(body: Uint8Array, flavour: Flavour): PvcStatus | undefined {
  const [high, low, flags] = body;
  if (body.length < 3 || (flavour !== 'Cisco' && (low & 0x80) === 0)) return undefined;
  return {
    dlci: flavour === 'Cisco' ? (high << 8) | low : ((high & 0x3f) << 4) | ((low >> 3) & 0x0f),
    isNew: (flags & 0x08) !== 0,
    isDeleted: (flags & 0x04) !== 0,
    isActive: (flags & 0x02) !== 0,
  };
}
