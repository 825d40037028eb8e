/** Seeded models of common shapes. Each has an optimum. */
import { type Constraint, forEachTerm, type Model, type Relation, type Variable } from "../../src/model/model.ts";
import { denseModel, seededRandom } from "./random-models.ts";

export { denseModel };

export const times = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, k) => make(k));

function wholeNumbers(seed: number) {
  const random = seededRandom(seed);
  return (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
}

function network(costs: () => number, supplies: number[], demands: number[], from: Relation, to: Relation): Model {
  const n = demands.length;
  const total = (name: string, indices: number[], relation: Relation, rhs: number): Constraint => ({
    name,
    indices,
    coefficients: indices.map(() => 1),
    relation,
    rhs,
  });
  return {
    sense: "min",
    variables: times(supplies.length * n, (k) => ({ name: `x${Math.floor(k / n)}_${k % n}`, cost: costs() })),
    constraints: [
      ...supplies.map((supply, i) =>
        total(
          `from${i}`,
          times(n, (j) => i * n + j),
          from,
          supply,
        ),
      ),
      ...demands.map((demand, j) =>
        total(
          `to${j}`,
          times(supplies.length, (i) => i * n + j),
          to,
          demand,
        ),
      ),
    ],
  };
}

/** Every source can ship to every sink, and supply is about 5% above demand. */
export function transportModel(sources: number, sinks: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const demands = times(sinks, () => between(10, 100));
  const shares = times(sources, () => between(50, 150));
  const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
  const perShare = (1.05 * sum(demands)) / sum(shares);
  const supplies = shares.map((share) => Math.ceil(share * perShare));
  return network(() => between(1, 1000), supplies, demands, "<=", ">=");
}

/** Every basis is degenerate, and one equation follows from the others. */
export function assignmentModel(size: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const ones = times(size, () => 1);
  return network(() => between(1, 1000), ones, ones, "=", "=");
}

/** A production plan: stock links each period to the next, and products compete for machines or are bought in. */
export function staircaseModel(periods: number, products: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const machines = Math.ceil(products / 3);
  const hours = times(machines, () => times(products, () => (between(0, 2) ? 0 : between(5, 40) / 10)));
  const variables: Variable[] = [];
  const constraints: Constraint[] = [];
  const made = (t: number, p: number) => 3 * (t * products + p);
  for (let t = 0; t < periods; t++) {
    for (let p = 0; p < products; p++) {
      variables.push(
        { name: `make${t}_${p}`, cost: between(10, 30) },
        { name: `buy${t}_${p}`, cost: between(60, 90) },
        { name: `stock${t}_${p}`, cost: between(1, 3), upper: between(50, 150) },
      );
      const j = made(t, p);
      constraints.push({
        name: `demand${t}_${p}`,
        indices: [j, j + 1, j + 2, ...(t ? [made(t - 1, p) + 2] : [])],
        coefficients: [1, 1, -1, ...(t ? [0.98] : [])],
        relation: "=",
        rhs: between(0, 100),
      });
    }
    for (const [k, perUnit] of hours.entries()) {
      const users = times(products, (p) => p).filter((p) => perUnit[p]);
      constraints.push({
        name: `machine${t}_${k}`,
        indices: users.map((p) => made(t, p)),
        coefficients: users.map((p) => perUnit[p]),
        relation: "<=",
        rhs: users.length * between(80, 140),
      });
    }
  }
  return { sense: "min", variables, constraints };
}

/** Sectors that grow out of each other's output. Every row is a balance, and only the last period's stock has a value. */
export function growthModel(periods: number, sectors: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const inputs = times(sectors, () => times(sectors, () => (between(0, 1) ? between(1, 90) / (50 * sectors) : 0)));
  const columns: [number, number][][] = [];
  const variables: Variable[] = [];
  for (let t = 0; t < periods; t++) {
    const isLast = t === periods - 1;
    for (let s = 0; s < sectors; s++) {
      const next: [number, number][] = isLast ? [] : [[(t + 1) * sectors + s, -1]];
      const used = inputs[s].flatMap((share, k): [number, number][] => (share ? [[t * sectors + k, share]] : []));
      columns.push([...used, ...next], [[t * sectors + s, 1], ...next]);
      variables.push(
        { name: `make${t}_${s}`, cost: 0, upper: between(20, 200) },
        { name: `stock${t}_${s}`, cost: isLast ? between(1, 9) : 0, upper: between(200, 900) },
      );
    }
  }
  const limits = times(periods * sectors, (i): [Relation, number] => ["=", i < sectors ? between(10, 50) : 0]);
  return { sense: "max", variables, constraints: rowsOf(columns, limits) };
}

/** Rows from each column's entries, which are pairs of a row and a coefficient. */
function rowsOf(columns: [number, number][][], limits: [Relation, number][]): Constraint[] {
  const rows = limits.map(([relation, rhs], i) => ({
    name: `r${i}`,
    indices: [] as number[],
    coefficients: [] as number[],
    relation,
    rhs,
  }));
  for (const [j, entries] of columns.entries()) {
    for (const [i, coefficient] of new Map(entries)) {
      rows[i].indices.push(j);
      rows[i].coefficients.push(coefficient);
    }
  }
  return rows;
}

/** Wide: shifts, each of which covers a few nearby tasks. */
export function coverModel(tasks: number, shifts: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const columns = times(shifts, (j) =>
    times(between(3, 9), (k): [number, number] => [(j + (k && between(1, 60))) % tasks, 1]),
  );
  return {
    sense: "min",
    variables: columns.map(({ length }, j) => ({ name: `x${j}`, cost: 20 + length * between(8, 12) })),
    constraints: rowsOf(
      columns,
      times(tasks, () => [">=", between(1, 3)]),
    ),
  };
}

/** Tall: the linear function whose largest error on these points is least. */
export function fittingModel(points: number, terms: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const constraints = times(points, (i): Constraint[] => {
    const point = times(terms, () => between(-99, 99) / 10);
    const rhs = Math.round(point.reduce((sum, x, j) => sum + x * (j % 7), between(-20, 20)));
    return [
      { name: `below${i}`, coefficients: [...point, -1], relation: "<=", rhs },
      { name: `above${i}`, coefficients: [...point, 1], relation: ">=", rhs },
    ];
  });
  const weights = times(terms, (j) => ({ name: `w${j}`, cost: 0, lower: null }));
  return { sense: "min", variables: [...weights, { name: "error", cost: 1 }], constraints: constraints.flat() };
}

/** Goods share the arcs of a ring with chords. With one good it is a pure network. The ring is dear and has no limit. */
export function flowModel(nodes: number, goods: number, seed: number): Model {
  const between = wholeNumbers(seed);
  const arcs = times(5 * nodes, (a) => ({
    from: a % nodes,
    to: (a + (a < nodes ? 1 : between(2, nodes - 1))) % nodes,
    cost: a < nodes ? 300 : between(1, 100),
    room: a < nodes ? null : between(10, 40),
  }));
  const supplies = times(goods * nodes, () => 0);
  for (let k = 0; k < (goods * nodes) / 8; k++) {
    const [first, amount] = [(k % goods) * nodes, between(5, 30)];
    supplies[first + between(0, nodes - 1)] += amount;
    supplies[first + between(0, nodes - 1)] -= amount;
  }
  const shared = goods > 1 ? arcs.slice(nodes) : [];
  const columns = times(goods * arcs.length, (j): [number, number][] => {
    const [first, a] = [Math.floor(j / arcs.length) * nodes, j % arcs.length];
    const ends: [number, number][] = [
      [first + arcs[a].from, 1],
      [first + arcs[a].to, -1],
    ];
    return goods > 1 && a >= nodes ? [...ends, [supplies.length + a - nodes, 1]] : ends;
  });
  return {
    sense: "min",
    variables: columns.map((_, j) => ({
      name: `x${j}`,
      cost: arcs[j % arcs.length].cost,
      upper: goods > 1 ? null : arcs[j].room,
    })),
    constraints: rowsOf(columns, [
      ...supplies.map((supply): [Relation, number] => ["=", supply]),
      ...shared.map(({ room }): [Relation, number] => ["<=", room!]),
    ]),
  };
}

/** The same model with its rows and columns in another order. */
export function shuffled(model: Model, seed: number): Model {
  const between = wholeNumbers(seed);
  const permutation = (length: number) => {
    const order = times(length, (k) => k);
    for (let k = length - 1; k > 0; k--) {
      const other = between(0, k);
      [order[k], order[other]] = [order[other], order[k]];
    }
    return order;
  };
  const place = permutation(model.variables.length);
  const variables = [...model.variables];
  model.variables.forEach((variable, j) => (variables[place[j]] = variable));
  const constraints = permutation(model.constraints.length).map((i) => {
    const terms: [number, number][] = [];
    forEachTerm(model.constraints[i], (j, coefficient) => terms.push([place[j], coefficient]));
    terms.sort(([a], [b]) => a - b);
    return { ...model.constraints[i], indices: terms.map(([j]) => j), coefficients: terms.map(([, a]) => a) };
  });
  return { ...model, variables, constraints };
}

export const GENERATED_MODELS: Record<string, () => Model> = {
  "transport-20x30": () => transportModel(20, 30, 1),
  "transport-100x100": () => transportModel(100, 100, 2),
  "transport-250x400": () => transportModel(250, 400, 3),
  "growth-40x25": () => growthModel(40, 25, 14),
  "assignment-30": () => assignmentModel(30, 4),
  "assignment-150": () => assignmentModel(150, 5),
  "staircase-12x10": () => staircaseModel(12, 10, 6),
  "staircase-100x30": () => staircaseModel(100, 30, 7),
  "dense-30x60": () => denseModel(30, 60, 8),
  "dense-300x600": () => denseModel(300, 600, 9),
  "cover-300x20000": () => coverModel(300, 20000, 10),
  "fitting-3000x30": () => fittingModel(3000, 30, 11),
  "network-5000": () => flowModel(5000, 1, 12),
  "flow-150x12": () => flowModel(150, 12, 13),
};
