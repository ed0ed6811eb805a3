/** The largest value v such that the values from v up weigh at least `tail`. It takes linear time, by quickselect. */
export function upperQuantile(values: Float64Array, weights: Float64Array, tail: number): number {
  const open = new Int32Array(values.length).map((_, i) => i);
  let above = 0;
  for (let count = open.length; ;) {
    const [a, b, c] = [0, count >> 1, count - 1].map((place) => values[open[place]]);
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    let [higher, equal] = [0, 0];
    for (let i = 0; i < count; i++) {
      if (values[open[i]] > pivot) higher += weights[open[i]];
      else if (values[open[i]] === pivot) equal += weights[open[i]];
    }
    const up = above + higher >= tail;
    if (!up && above + higher + equal >= tail) return pivot;
    if (!up) above += higher + equal;
    let kept = 0;
    for (let i = 0; i < count; i++)
      if (up ? values[open[i]] > pivot : values[open[i]] < pivot) open[kept++] = open[i];
    // The weights may add up to a hair less than the tail.
    if (kept === 0) return pivot;
    count = kept;
  }
}
