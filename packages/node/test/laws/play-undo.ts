// Plays a series on one config that keeps a history, and undoes and redoes each write.
import { isContainer } from "@valiconf/core/loader";
import { at, explain, history, undo } from "@valiconf/node";
import { Subject } from "./subject.ts";
import { demandSame, Violation } from "./violation.ts";

function pathsIn(value, path = []) {
  const keys = isContainer(value) ? Object.keys(value) : [];
  return keys.length ? keys.flatMap((key) => pathsIn(value[key], [...path, key])) : [path];
}

/** A line may move, so origins go by their source. */
function stateOf(config) {
  const explained = pathsIn(config.get()).map((path) => {
    const { origin, overridden } = explain(at(config, path));
    const beaten = overridden.map(({ value, origin }) => [origin.source, value]);
    return [path.join("/"), [origin?.source, ...beaten]];
  });
  return { values: config.get(), explained: Object.fromEntries(explained) };
}

const latestId = async (config) => (await history(config))[0]?.id;

async function take(changes, { subject, start, count }) {
  const { config } = subject;
  const [before, earlier] = [await start(), await latestId(config)];
  if (await subject.write(changes)) return;
  const [after, id] = [await start(), await latestId(config)];
  if (id === earlier) return demandSame("every change is recorded", { before, after });

  await undo(config).catch((error) => {
    throw new Violation("a write can be undone", error.message);
  });
  demandSame("undo takes a write back", { before, undone: stateOf(config) });
  await undo(config, await latestId(config));
  demandSame("an undo can be undone", { after, redone: stateOf(config) });
  count("writes undone");
}

export async function playUndo({ layers, options, steps }, { schema, store, count }) {
  const setup = { schema, layers, options };
  const subject = await Subject.start(setup, store);
  // A store keeps what a new process needs, so that is what an undo goes back to.
  const start = async () => {
    const fresh = await Subject.start(setup, store);
    await fresh.close();
    return stateOf(fresh.config);
  };
  let stepCount = 0;
  try {
    for (const { changes } of subject.refusal ? [] : steps) {
      stepCount++;
      if (changes) await take(changes, { subject, start, count });
    }
  } catch (error) {
    return { law: error.law ?? `no crash (${error.message})`, detail: error.message, stepCount };
  } finally {
    await subject.close();
  }
}
