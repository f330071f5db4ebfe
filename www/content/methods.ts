/** What the page calls each way of laying paths. */

interface Method {
  name: string;
  result: string;
}

const METHODS: Readonly<Record<string, Method>> = {
  "maximal-b0": { name: "Algorithm 4.1", result: "maximal outerplanar without a 3-sun: no bends" },
  "cactus-b0": { name: "Algorithm 5.1", result: "MC-free cactus: no bends" },
  "interval-b0": { name: "Intervals", result: "interval graph: no bends" },
  "cactus-b1m": { name: "Algorithm 5.2", result: "cactus: one bend, monotonic" },
  "maximal-b1": { name: "Algorithms 4.2, 4.3", result: "M-free maximal outerplanar: one bend" },
  "outerplanar-b2m": { name: "Algorithm 2.1", result: "outerplanar: two bends, monotonic" },
  "sun-b2m": { name: "Theorem 3.2", result: "n-sun: two bends, monotonic" },
  best: { name: "Fewest bends", result: "the paths behind the bend number" },
  "best-monotonic": { name: "Fewest, monotonic", result: "the paths behind the monotonic bend number" },
};

export const METHOD_IDS = Object.keys(METHODS);

export function methodOf(id: string | null): Method {
  return METHODS[id ?? ""] ?? { name: "No algorithm", result: "none applies to this graph" };
}
