// Link management as tshark reads it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readMessage } from '../../plugins/adapter-frame-relay/src/messages.ts';
import { captureOf, faults, FLAVOURS, message } from '../../plugins/adapter-frame-relay/test/link.js';
import { scratchFolder } from '../support/cli.js';
import { tshark } from '../support/tshark.js';

const folder = scratchFolder();
const REPORTS = ['full', 'integrity', 'asynchronous'];

test.each(FLAVOURS)('%s messages have the fields that tshark finds', (flavour) => {
  const deleted = [610, message(flavour, false, 'asynchronous', undefined, { 16: 'deleted' })];
  const frames = [...faults(flavour), deleted].sort(([a], [b]) => a - b);
  const file = join(folder, `${flavour}.pcap`);
  writeFileSync(file, captureOf(frames));
  const ours = frames.map(([, bytes]) => readMessage(bytes));
  const numbers = (list) => list?.split(',').map(Number) ?? [];
  const isCisco = flavour === 'Cisco';
  const fields = isCisco
    ? ['msg_type', 'ele_rcd_type', 'send_seq', 'recv_seq', 'dlci_new', 'dlci_act'].map(
        (name) => `lmi.${name}`,
      )
    : [
        'message_type',
        'report_type',
        'link_verification.txseq',
        'link_verification.rxseq',
        'dlci',
        'status',
      ].map((name) => `q933.${name}`);
  const theirs = tshark(file, fields).map((found) => fields.map((name) => numbers(found[name])));

  expect(ours).toMatchObject(
    theirs.map(([[type], [report], [sent], [received], first, second]) => ({
      flavour,
      isEnquiry: type === 0x75,
      report: REPORTS[report],
      sequence: sent === undefined ? undefined : { sent, received },
      // tshark reads Cisco's DLCI as if it were ANSI's, and does not show its bit for a deleted circuit.
      pvcs: first.map((value, place) =>
        isCisco
          ? { isNew: value === 1, isActive: second[place] === 1 }
          : {
              dlci: value,
              isDeleted: (second[place] & 2) > 0,
              isNew: (second[place] & 4) > 0,
              isActive: (second[place] & 1) > 0,
            },
      ),
    })),
  );
  expect(ours.flatMap(({ pvcs }) => pvcs).length).toBeGreaterThan(30);
});
