/** Doubles at an address, without a length or bounds checks. */
@unmanaged
export class Vector {
  @inline @operator('[]') get(i: i32): f64 {
    return load<f64>(this.at(i));
  }

  @inline @operator('[]=') set(i: i32, value: f64): void {
    store<f64>(this.at(i), value);
  }

  /** The address of entry i. */
  @inline at(i: i32): usize {
    return changetype<usize>(this) + ((<usize>i) << 3);
  }

  /** The entries from i on. */
  @inline from(i: i32): Vector {
    return changetype<Vector>(this.at(i));
  }
}

/** A placeholder for vectors that `allocate` has yet to give a place. */
export const UNSET = changetype<Vector>(0);

let top: usize = 0;

/** Frees every vector. One problem is solved at a time, so no finer allocator is needed. */
export function freeAll(): void {
  top = (__heap_base + 15) & ~15;
}

/** A vector of zeros. */
export function allocate(length: i32): Vector {
  const start = top;
  top += ((<usize>length + 1) >> 1) << 4;
  const missingPages = <i32>(top >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  memory.fill(start, 0, top - start);
  return changetype<Vector>(start);
}

export function clear(a: Vector, length: i32): void {
  memory.fill(a.at(0), 0, (<usize>length) << 3);
}

export function copy(to: Vector, from: Vector, length: i32): void {
  memory.copy(to.at(0), from.at(0), (<usize>length) << 3);
}

export function dot(a: Vector, b: Vector, length: i32): f64 {
  let pairs = f64x2.splat(0);
  for (let i = 0; i + 1 < length; i += 2)
    pairs = f64x2.add(pairs, f64x2.mul(v128.load(a.at(i)), v128.load(b.at(i))));
  const last = length & 1 ? a[length - 1] * b[length - 1] : 0;
  return f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1) + last;
}

export function total(a: Vector, length: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < length; i++) sum += a[i];
  return sum;
}

/** out = α·a + β·b, where `out` may be either. */
export function mix(out: Vector, alpha: f64, a: Vector, beta: f64, b: Vector, length: i32): void {
  const alphas = f64x2.splat(alpha),
    betas = f64x2.splat(beta);
  for (let i = 0; i + 1 < length; i += 2) {
    v128.store(
      out.at(i),
      f64x2.add(f64x2.mul(alphas, v128.load(a.at(i))), f64x2.mul(betas, v128.load(b.at(i)))),
    );
  }
  if (length & 1) out[length - 1] = alpha * a[length - 1] + beta * b[length - 1];
}

/** y += α·x */
export function addScaled(y: Vector, alpha: f64, x: Vector, length: i32): void {
  mix(y, 1, y, alpha, x, length);
}

/** out = α·a */
export function scale(out: Vector, alpha: f64, a: Vector, length: i32): void {
  mix(out, alpha, a, 0, a, length);
}

/** out −= a·b·c, entry by entry. */
export function subtractProducts(out: Vector, a: Vector, b: Vector, c: Vector, length: i32): void {
  for (let i = 0; i + 1 < length; i += 2) {
    const product = f64x2.mul(f64x2.mul(v128.load(a.at(i)), v128.load(b.at(i))), v128.load(c.at(i)));
    v128.store(out.at(i), f64x2.sub(v128.load(out.at(i)), product));
  }
  if (length & 1) out[length - 1] -= a[length - 1] * b[length - 1] * c[length - 1];
}

export function reciprocals(out: Vector, a: Vector, length: i32): void {
  const ones = f64x2.splat(1);
  for (let i = 0; i + 1 < length; i += 2) v128.store(out.at(i), f64x2.div(ones, v128.load(a.at(i))));
  if (length & 1) out[length - 1] = 1 / a[length - 1];
}

/** The longest step up to `limit` along `da` that leaves no entry of `a` negative. */
export function stepToZero(a: Vector, da: Vector, limit: f64, length: i32): f64 {
  let step = limit;
  for (let i = 0; i < length; i++) if (a[i] + step * da[i] < 0) step = -a[i] / da[i];
  return step;
}

export function largestMagnitude(a: Vector, length: i32): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < length; i++) if (!(abs(a[i]) <= largest)) largest = abs(a[i]);
  return largest;
}
