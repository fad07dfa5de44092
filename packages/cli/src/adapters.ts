import { callsAdapter } from '@availkit/adapter-calls';
import { ethernetOamAdapter } from '@availkit/adapter-ethernet-oam';
import { execAdapter } from '@availkit/adapter-exec';
import { filesAdapter } from '@availkit/adapter-files';
import { frameRelayAdapter } from '@availkit/adapter-frame-relay';
import { multicastAdapter } from '@availkit/adapter-multicast';
import { otelAdapter } from '@availkit/adapter-otel';
import { pingAdapter } from '@availkit/adapter-ping';
import { probesAdapter } from '@availkit/adapter-probes';
import { prometheusAdapter } from '@availkit/adapter-prometheus';
import { snmpAdapterWith } from '@availkit/adapter-snmp';
import type { Adapter } from '@availkit/sdk';

/** A file goes to the first that recognises it, and the files adapter takes any text. */
export function builtInAdapters(mibProfiles: readonly string[] = []): Adapter[] {
  return [
    ethernetOamAdapter,
    multicastAdapter,
    frameRelayAdapter,
    probesAdapter,
    pingAdapter,
    otelAdapter,
    snmpAdapterWith(mibProfiles),
    prometheusAdapter,
    execAdapter,
    callsAdapter,
    filesAdapter,
  ];
}
