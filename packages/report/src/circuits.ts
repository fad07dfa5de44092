// What is said of a virtual circuit.
import {
  formatCount,
  formatDuration,
  formatRate,
  formatRatio,
  type Parameters,
  type Result,
} from '@availkit/core';
import { shown } from './frames.ts';
import type { Column } from './table.ts';
import type { Fact } from './wording.ts';

export const isCircuit = ({ parameters }: Result): boolean => 'mtbsoSeconds' in parameters;

function describeMtbso({ mtbsoSeconds, mtbsoIsLowerBound }: Parameters): string {
  return shown(mtbsoSeconds, (seconds) => `${mtbsoIsLowerBound ? '≥ ' : ''}${formatDuration(seconds)}`);
}

const perSecond = (rate: number): string => `${formatRatio(rate)} a second`;

/** All but the first are of available time. */
export function circuitFacts({ parameters: figures }: Result): Fact[] {
  const aside = (...parts: [words: string, value: string][]): string | undefined => {
    const said = parts.filter(([, value]) => value).map(([words, value]) => words.replace('#', value));
    return said.length > 0 ? `(${said.join(', ')})` : undefined;
  };
  const [ratio, time, count] = [formatRatio, formatDuration, formatCount].map(
    (format) => (name: string) => shown(figures[name], format),
  );
  const byClass = (label: string, name: string): Fact => {
    const tail = name[0].toUpperCase() + name.slice(1);
    const note = aside(['DE=0: #', ratio(`committed${tail}`)], ['DE=1: #', ratio(`excess${tail}`)]);
    return { label, value: ratio(name), note };
  };
  const { committedFrameLossRatio: committed, frameLossRatio: ofAll, excessFrameLossRatio: excess } = figures;
  return [
    {
      label: 'MTBSO',
      value: describeMtbso(figures),
      note: figures.mtbsoIsLowerBound ? '(no outage)' : undefined,
    },
    {
      label: 'Frames sent',
      value: count('framesSent'),
      note: aside(['# lost', count('framesLost')], ['# outside the contract', count('nonConformingFrames')]),
    },
    {
      label: 'Lost (FLR)',
      value: ratio('frameLossRatio'),
      note: aside(
        ['± #', ratio('frameLossRatioMargin')],
        ['forward #', ratio('forwardFrameLossRatio')],
        ['backward #', ratio('backwardFrameLossRatio')],
      ),
    },
    {
      label: 'Committed lost (FLRc)',
      value: committed === ofAll && excess === undefined ? '' : ratio('committedFrameLossRatio'),
    },
    { label: 'Excess lost (FLRe)', value: ratio('excessFrameLossRatio') },
    { label: 'Round trips lost', value: ratio('roundTripLossRatio') },
    {
      label: 'Loss expected of ATM',
      value: ratio('atmFrameLossRatio'),
      note: `(${count('atmCellsPerFrame')} cells a frame)`,
    },
    { label: 'Errored (RFER)', value: ratio('residualFrameErrorRatio') },
    { label: 'Extra frames (EFR)', value: shown(figures.extraFrameRate, perSecond) },
    byClass('Distorted (FCTDR)', 'frameDistortionRatio'),
    {
      label: 'Mean delay (FTD)',
      value: time('meanDelaySeconds'),
      note: aside(['at most #', time('maxDelaySeconds')]),
    },
    { label: 'Jitter (FDJ)', value: time('frameDelayJitterSeconds') },
    {
      label: 'Mean round trip',
      value: time('meanRoundTripSeconds'),
      note: aside(['at most #', time('maxRoundTripSeconds')]),
    },
    byClass('Bits lost (BLR)', 'bitLossRatio'),
    { label: 'Bits errored (RBER)', value: ratio('residualBitErrorRatio') },
    byClass('Bits distorted (BCTDR)', 'bitDistortionRatio'),
    {
      label: 'Residual errors (rer)',
      value: figures.residualErrorRatio === figures.bitLossRatio ? '' : ratio('residualErrorRatio'),
    },
    { label: 'Calls failed', value: ratio('setupFailureRatio') },
    { label: 'Resets', value: shown(figures.resetRate, perSecond) },
    { label: 'Disconnects', value: shown(figures.disconnectRate, perSecond) },
    { label: 'Throughput capacity', value: shown(figures.throughputCapacityBitsPerSecond, formatRate) },
  ].filter(({ value }) => value);
}

export const CIRCUIT_COLUMNS: Column<Result>[] = [
  ['MTBSO', true, ({ parameters }) => describeMtbso(parameters)],
];
