/** The options that say what a simulated board has of the host: its saved flash, and its network. */
import type { Options } from 'yargs';
import { type HostMapping, hostNetwork, openStateFolder, parseHostMapping } from '../engines/index.js';
import type { Simulation } from '../simulator/index.js';
import { lastOf, textOption } from './options.js';

type Networks = ReadonlyMap<string, string>;

function parseMappings(texts: string | string[]): HostMapping[] {
  return [texts]
    .flat()
    .map(lastOf<string>)
    .map((text) => {
      const mapping = parseHostMapping(text);
      if (mapping) return mapping;
      throw new Error(`--map-host takes NAME[:PORT]=ADDRESS[:PORT], not ${JSON.stringify(text)}`);
    });
}

function parseNetworks(texts: string | string[]): Networks {
  const networks = [texts]
    .flat()
    .map(lastOf<string>)
    .filter((text) => text !== 'none');
  return new Map(
    networks.map((text) => {
      const [, name, password] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
      if (name && password !== undefined) return [name, password];
      throw new Error(`--wifi takes NAME=PASSWORD or none, not ${JSON.stringify(text)}`);
    }),
  );
}

export const hostOptions = {
  state: textOption("A folder that keeps the board's Storage, files and snapshot between runs"),
  'map-host': {
    ...textOption('Send connections elsewhere: example.com=127.0.0.1:8080. The name * is any host'),
    coerce: parseMappings,
  },
  wifi: {
    ...textOption('A network in range, as NAME=PASSWORD, or none. By default any network can be joined'),
    coerce: parseNetworks,
  },
} as const satisfies Record<string, Options>;

export interface HostArguments {
  readonly state?: string;
  readonly 'map-host'?: readonly HostMapping[];
  readonly wifi?: Networks;
}

export function hostFor(args: HostArguments): Pick<Simulation, 'state' | 'network' | 'wifi'> {
  return {
    state: args.state === undefined ? undefined : openStateFolder(args.state),
    network: hostNetwork(args['map-host']),
    wifi: args.wifi,
  };
}
