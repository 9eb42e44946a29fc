// An update that hands an object or a list back as it is leaves no trace.

import { isContainer } from "@valiconf/core/loader";
import { at, explain } from "@valiconf/node";
import { leavesOf } from "../paths.ts";
import { demandSame, show, Violation } from "../violation.ts";

const LAW = "handing a value back changes nothing";

/** It follows each write, at every object and list above it. Later steps hold it to a restart. */
export async function handingBackChangesNothing({ step, subjects, store, isHeldBack, count }) {
  if (!step.changes || isHeldBack) return;
  const { path } = step.changes[0];
  const parents = path.map((_, end) => path.slice(0, end));
  for (const subject of [subjects.memory, subjects.saved]) {
    const { config } = subject;
    const stateOf = async () => ({
      values: config.get(),
      origins: leavesOf(config.get()).map((leaf) => explain(at(config, leaf.path)).origin?.source),
      stored: await store.text?.(),
    });
    const present = parents.filter((parent) => isContainer(at(config, parent).get()));
    const before = await stateOf();
    const refusal = await subject.write(present.map((path) => ({ action: "hand back", path })));
    if (refusal) throw new Violation(LAW, `it is refused with ${show(refusal)}`);
    demandSame(LAW, { before, after: await stateOf() });
    count("values handed back");
  }
}
