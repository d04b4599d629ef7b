import { expect } from "vitest";
import { checkInstance, fitPlan } from "../../../wasm/src/internal.ts";
import { readLink, writeLink } from "../../../web/src/state/link.ts";
import { pack, unpack } from "../../../web/src/state/packing.ts";
import { fuzz, mutate } from "../../wasm/support/fuzz.ts";

const ids = ["A", "007", "__proto__", "</script>", "a&b=c#d", "钢锭", "😀", "J1", "J2", '"'];
const amounts = [0, 1, 7, 2.5, 0.000001, 123456789, "9007199254740993"];

function randomLink(random) {
  const jobs = ids
    .filter(() => random.chance(0.6))
    .map((id) => ({ id, transportTime: random.pick(amounts), weight: random.pick(amounts) }));
  const { instance } = checkInstance({
    name: random.pick(ids),
    vehicles: 1 + random.int(3),
    capacity: 1 + random.int(4),
    batchTime: random.pick(amounts),
    batchCost: random.pick([0, 2.5, [5], [5, 8, 10]]),
    jobs,
  });
  const batches = jobs.toReversed().map(({ id }) => ({ jobs: [id] }));
  const trips = jobs.map(({ id }) => ({ job: id, vehicle: 1 + random.int(instance.vehicles) }));
  const place = { chapter: random.pick(ids), seed: random.int(99), state: [random.pick(ids)] };
  const options = { view: "learn", panels: ["plant", "chart"], autoplay: false, readonly: true };
  return { options, place, instance, plan: { batches, trips } };
}

const mutateText = (text, random) =>
  new TextDecoder().decode(mutate(new TextEncoder().encode(text), random));

fuzz("a link gives back what was put in it", 200, (random) => {
  const link = randomLink(random);
  const address = new URL(`https://example.org/${writeLink(link)}`);
  expect(readLink(address.hash)).toEqual({ link, faults: [] });
});

fuzz("a mangled link gives the same instance and plan, or none", 1000, (random) => {
  const written = randomLink(random);
  const { link } = readLink(mutateText(writeLink(written), random));
  if (link.instance) expect([link.instance, link.plan]).toEqual([written.instance, written.plan]);
  else expect(link.plan).toBeUndefined();
});

fuzz("a well-packed link with mangled content opens soundly or says why not", 1000, (random) => {
  const packed = new URLSearchParams(writeLink(randomLink(random))).get("data");
  const data = unpack(packed);
  const parent = random.pick([
    data,
    data.instance,
    data.plan,
    data.plan.batches,
    data.instance.ids,
  ]);
  const odd = [null, -1, 0.5, 1e300, "x", "", [], [[]], {}, [[99]], [[0, 0]], true, undefined];
  if (parent) parent[random.pick([...Object.keys(parent), "extra"])] = random.pick(odd);

  const { link, faults } = readLink(`#data=${pack(data)}`);
  if (!link.instance) return expect(faults).toHaveLength(data.instance === undefined ? 0 : 1);
  expect(checkInstance(link.instance).instance).toEqual(link.instance);
  const planned = fitPlan(link.plan ?? { batches: [] }, link.instance).batches.flatMap(
    ({ jobs }) => jobs,
  );
  expect(planned.toSorted()).toEqual(link.instance.jobs.map(({ id }) => id).toSorted());
});
