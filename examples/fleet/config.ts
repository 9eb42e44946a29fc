import { type ConfigNode, loadConfig } from "valiconf";
import { etcd } from "valiconf/etcd";
import { z } from "zod";

const schema = z.object({
  pool: z
    .object({ min: z.number().int().default(1), max: z.number().int().default(10) })
    .refine(({ min, max }) => min <= max, "min must not exceed max"),
});

export type FleetConfig = ConfigNode<z.output<typeof schema>, z.input<typeof schema>>;

export function joinFleet(
  hosts: string[],
  onError: (error: unknown) => void,
): Promise<FleetConfig> {
  const sources = [etcd({ hosts, prefix: "/shop", history: 50 })];
  return loadConfig(schema, { sources, watch: true, onError });
}
