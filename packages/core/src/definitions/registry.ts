import { InputError } from '../errors.ts';
import type { Profile } from '../evidence/profile.ts';
import { formatList, quote } from '../format.ts';
import { didYouMean } from '../suggest.ts';
import { criteria, x137, x147 } from './criteria/definitions.ts';
import { adopt, type CustomDefinition, type ObservationsByKind } from './custom.ts';
import { canRead, type Definition } from './definition.ts';
import { mef, y1563 } from './ethernet/ethernet.ts';
import { y1544 } from './multicast/y1544.ts';
import { y1562 } from './service/y1562.ts';
import { state } from './state.ts';
import { successRatio } from './success-ratio.ts';
import { threeStatus } from './three-status.ts';
import { threshold } from './threshold.ts';
import { timeSlices } from './time-slices.ts';
import { m2301 } from './transfer/m2301.ts';
import { y1540 } from './transfer/y1540.ts';
import { userUptime } from './user-uptime/user-uptime.ts';

const BUILT_IN: readonly Definition[] = [
  userUptime,
  successRatio,
  timeSlices,
  threeStatus,
  state,
  threshold,
  y1540,
  m2301,
  y1563,
  mef,
  y1544,
  y1562,
  criteria,
  x147,
  x137,
];

const installed: Definition[] = [];

/** Puts a plugin's definition in every registry made from now on. A process loads its plugins once, as it starts. */
export function installDefinition(definition: CustomDefinition, edition: string): void {
  refuseSecond(definition.name, new Definitions().list());
  installed.push(adopt(definition, edition));
}

function refuseSecond(name: string, known: readonly Definition[]): void {
  if (known.some((each) => each.name === name)) {
    throw new InputError(`A definition named ${quote(name)} is already registered. Choose another name.`);
  }
}

/** Definitions by name. A new registry holds the built-in ones. */
export class Definitions {
  readonly #byName = new Map([...BUILT_IN, ...installed].map((each) => [each.name, each]));

  register<Kind extends keyof ObservationsByKind, Parsed>(definition: CustomDefinition<Kind, Parsed>): this {
    refuseSecond(definition.name, this.list());
    this.#byName.set(definition.name, adopt(definition));
    return this;
  }

  /** @internal */
  list(): Definition[] {
    return [...this.#byName.values()];
  }

  /** @internal */
  get(name: string): Definition {
    const definition = this.#byName.get(name);
    if (definition) return definition;
    throw new InputError(
      `There is no definition ${quote(name)}${didYouMean(name, this.#byName.keys())}. There are ${formatList([...this.#byName.keys()])}.`,
    );
  }

  /** @internal What suits the evidence when no definition is named. */
  defaultFor({ subject, kinds, hasUsers }: Profile): Definition | undefined {
    const suggested = this.#byName.get(subject.suggests ?? '');
    if (suggested && canRead(suggested, kinds)) return suggested;
    const [kind] = kinds;
    if (kind === 'attempt' && !hasUsers) return successRatio;
    return this.list().find(({ reads }) => reads === kind);
  }
}
