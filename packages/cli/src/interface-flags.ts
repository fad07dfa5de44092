export interface InterfaceFlags {
  readonly interface?: string[];
  readonly ifAlias?: string[];
  readonly ifType?: string[];
  readonly speed?: Record<string, string>;
  readonly mibs?: string[];
  readonly profile?: string[];
}

/** The flags of `interfaceFlags` as settings of the SNMP adapter, and the other flags. */
export function takeInterfaceFlags<Flags extends InterfaceFlags>(
  flags: Flags,
): [object, Omit<Flags, keyof InterfaceFlags>] {
  const {
    interface: name,
    ifAlias: alias,
    ifType: type,
    speed = {},
    mibs,
    profile: profiles,
    ...rest
  } = flags;
  const speeds = Object.fromEntries(
    Object.entries(speed).map(([pattern, megabits]) => [pattern, Number(megabits)]),
  );
  return [{ interfaces: { name, alias, type }, speeds, mibs, profiles }, rest];
}
