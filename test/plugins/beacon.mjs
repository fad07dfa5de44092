// A protocol of a vendor's own, on the EtherType that IEEE 802 sets aside for experiments: each frame says "up" for a second.
import { captureFiles, Notes } from 'availkit/capture';

const BEACON = 0x88b5;
const SUBJECT = { name: 'beacon', labels: {} };

const protocol = () => ({
  content: 'beacons',
  advice: 'beacons',
  etherTypes: [BEACON],
  lag: 0,
  notes: new Notes({}),
  watch() {
    const heard = [];
    return {
      add: (_packet, frame, time) =>
        frame.etherType === BEACON && heard.push({ kind: 'state', time, end: time + 1000, state: 'up' }) > 0,
      take: () => (heard.length > 0 ? [[SUBJECT, heard.splice(0)]] : []),
    };
  },
  describe: () => ({}),
  covers: (known) => known,
});

export default {
  apiVersion: 1,
  adapters: [{ name: 'beacon', files: captureFiles([], async () => protocol()) }],
};
