/**
 * Which of `sets` each unit takes, so that the costs and `price` for each change sum to the least.
 * `costs[unit * sets + set]` is overwritten with the cost of the best path that ends there.
 */
export function cheapestPath(costs: number[], sets: number, price: number): { path: number[]; cost: number } {
  const units = costs.length / sets;
  const bestAt = (unit: number): number => {
    let best = 0;
    for (let set = 1; set < sets; set++) if (costs[unit * sets + set] < costs[unit * sets + best]) best = set;
    return best;
  };
  for (let unit = 1; unit < units; unit++) {
    const before = (unit - 1) * sets;
    const changing = costs[before + bestAt(unit - 1)] + price;
    for (let set = 0; set < sets; set++) costs[unit * sets + set] += Math.min(costs[before + set], changing);
  }
  const path = new Array<number>(units);
  if (units === 0) return { path, cost: 0 };
  let set = bestAt(units - 1);
  const cost = costs[(units - 1) * sets + set];
  for (let unit = units - 1; unit >= 0; unit--) {
    const best = bestAt(unit);
    if (costs[unit * sets + best] + price < costs[unit * sets + set]) set = best;
    path[unit] = set;
  }
  return { path, cost };
}
