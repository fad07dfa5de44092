// X.144 Annex C: the frame loss to expect of an ATM connection that carries the circuit.
import type * as z from 'zod';
import type { Parameters, Settings } from '../../report.ts';
import { ratioSetting } from '../../settings.ts';
import { wholeSetting } from './settings.ts';

const CELL = { bits: 424, payload: 48, trailer: 8 };

export const ATM_SHAPE = {
  atmFrameOctets: wholeSetting.optional().describe('adds the loss to expect over ATM, of frames this long'),
  atmCellLoss: ratioSetting.optional().describe('CLR of that connection'),
  atmBitErrors: ratioSetting.optional().describe('its BER'),
  atmMisinsertion: ratioSetting.optional().describe('its CMR divided by its PCR'),
  atmSevereBlocks: ratioSetting.optional().describe('its SECBR'),
  atmBlockCells: wholeSetting.optional().describe('the cells in such a block (default: 128)'),
};

export type AtmSettings = z.output<z.ZodObject<typeof ATM_SHAPE>>;

export function describeAtm(settings: AtmSettings): Settings {
  const names = Object.keys(ATM_SHAPE) as (keyof AtmSettings)[];
  return Object.fromEntries(
    names.flatMap((name) => (settings[name] === undefined ? [] : [[name, settings[name]]])),
  );
}

/** The chance that any of so many is hit. */
const anyOf = (count: number, chance = 0): number => 0 - Math.expm1(count * Math.log1p(-chance));

export function atmParameters(settings: AtmSettings): Parameters {
  const { atmFrameOctets, atmSevereBlocks: severe = 0, atmBlockCells: block = 128 } = settings;
  if (atmFrameOctets === undefined) return {};
  const cells = Math.ceil((atmFrameOctets + CELL.trailer) / CELL.payload);
  // C-2 has a case each for frames much shorter than a block, about as long, and much longer.
  const bursts =
    cells <= block / 10 ? severe : cells <= 2 * block ? 2 * severe : anyOf(Math.ceil(cells / block), severe);
  const others =
    anyOf(CELL.bits * cells, settings.atmBitErrors) +
    anyOf(cells, settings.atmCellLoss) +
    anyOf(cells, settings.atmMisinsertion);
  return { atmCellsPerFrame: cells, atmFrameLossRatio: Math.min(1, bursts + others) };
}
