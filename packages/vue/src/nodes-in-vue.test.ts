// @vitest-environment happy-dom
import { defineConfig, redact } from "@valiconf/core";
import { useConfig } from "@valiconf/vue";
import { expect, test, vi } from "vitest";
import { h, isRef, nextTick, reactive, ref, render, toRaw, watch } from "vue";
import { z } from "zod";

const makeConfig = () =>
  defineConfig({ db: z.object({ port: z.number().default(80) }).prefault({}) });

test.each([
  ["ref", (node) => ref(node).value],
  ["reactive", (node) => reactive(node)],
  ["a reactive object", (node) => reactive({ node }).node],
  ["toRaw", (node) => toRaw(node)],
])("a node reads, writes and subscribes after going through %s", (_, through) => {
  const config = makeConfig();
  const db = through(config.db);
  const listener = vi.fn();
  db.port.subscribe(listener);
  db.port.set(81);
  expect([db.port.get(), config.db.port.get()]).toEqual([81, 81]);
  expect(listener).toHaveBeenCalledExactlyOnceWith(81, 80);
  expect(redact(db)).toEqual({ port: 81 });
  expect(toRaw(db) === config.db).toBe(true);
  expect(isRef(db)).toBe(false);
});

test("a deep watcher sees one node replace another", async () => {
  const chosen = ref(makeConfig().db);
  const seen = [];
  watch(chosen, (db) => seen.push(db.port.get()), { deep: true, immediate: true });
  const other = makeConfig();
  other.db.port.set(81);
  chosen.value = other.db;
  await nextTick();
  expect(seen).toEqual([80, 81]);
});

test("a node from reactive state works as a prop", async () => {
  const config = makeConfig();
  const state = reactive({ db: config.db });
  const Port = {
    props: { db: Object },
    setup: (props) => ({ port: useConfig(props.db.port) }),
    template: "<b>{{ port }}</b>",
  };
  const container = document.createElement("div");
  render(h(Port, { db: state.db }), container);
  config.db.port.set(81);
  await nextTick();
  expect(container.textContent).toBe("81");
});
