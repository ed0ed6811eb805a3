// The matrix products and the Cholesky factorisation, with 128-bit SIMD.
// A `usize` is the byte address of doubles, a stride is in bytes, and a count of points is even.
// Rows are read four at a time, so every matrix and result is padded with rows after its last.

/** How many rows of padding a matrix must have. */
export const PADDING = 4;

function at(base: usize, index: i32): usize {
  return base + ((<usize>index) << 3);
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** out[r] = row r · x, over the first `count` entries (any parity) of each of `rows` rows. */
export function multiply(a: usize, stride: usize, rows: i32, count: i32, x: usize, out: usize): void {
  const end = at(0, count & ~1);
  for (let r = 0; r < rows; r += 4) {
    const a0 = a + <usize>r * stride,
      a1 = a0 + stride,
      a2 = a1 + stride,
      a3 = a2 + stride;
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let p: usize = 0; p < end; p += 16) {
      const v = v128.load(x + p);
      s0 = addProduct(s0, v, v128.load(a0 + p));
      s1 = addProduct(s1, v, v128.load(a1 + p));
      s2 = addProduct(s2, v, v128.load(a2 + p));
      s3 = addProduct(s3, v, v128.load(a3 + p));
    }
    if (count & 1) {
      const v = v128.load64_zero(x + end);
      s0 = addProduct(s0, v, v128.load64_zero(a0 + end));
      s1 = addProduct(s1, v, v128.load64_zero(a1 + end));
      s2 = addProduct(s2, v, v128.load64_zero(a2 + end));
      s3 = addProduct(s3, v, v128.load64_zero(a3 + end));
    }
    store<f64>(at(out, r), total(s0));
    store<f64>(at(out, r + 1), total(s1));
    store<f64>(at(out, r + 2), total(s2));
    store<f64>(at(out, r + 3), total(s3));
  }
}

/** out = Σ y[r] · row r. The padding must be zero. */
export function combine(a: usize, stride: usize, rows: i32, y: usize, out: usize): void {
  memory.fill(out, 0, stride);
  for (let r = 0; r < rows; r += 4) {
    const a0 = a + <usize>r * stride,
      a1 = a0 + stride,
      a2 = a1 + stride,
      a3 = a2 + stride;
    const y0 = v128.load64_splat(at(y, r)),
      y1 = v128.load64_splat(at(y, r + 1));
    const y2 = v128.load64_splat(at(y, r + 2)),
      y3 = v128.load64_splat(at(y, r + 3));
    for (let p: usize = 0; p < stride; p += 16) {
      let sum = addProduct(v128.load(out + p), y0, v128.load(a0 + p));
      sum = addProduct(sum, y1, v128.load(a1 + p));
      sum = addProduct(sum, y2, v128.load(a2 + p));
      v128.store(out + p, addProduct(sum, y3, v128.load(a3 + p)));
    }
  }
}

/** Two rows of `left` against four of `right`: eight dot products that share their loads. */
export function block(
  left: usize,
  right: usize,
  stride: usize,
  bytes: usize,
  out0: usize,
  out1: usize,
): void {
  const l1 = left + stride,
    r1 = right + stride,
    r2 = r1 + stride,
    r3 = r2 + stride;
  let a0 = f64x2.splat(0),
    a1 = a0,
    a2 = a0,
    a3 = a0,
    b0 = a0,
    b1 = a0,
    b2 = a0,
    b3 = a0;
  for (let p: usize = 0; p < bytes; p += 16) {
    const u = v128.load(left + p),
      v = v128.load(l1 + p);
    let w = v128.load(right + p);
    a0 = addProduct(a0, u, w);
    b0 = addProduct(b0, v, w);
    w = v128.load(r1 + p);
    a1 = addProduct(a1, u, w);
    b1 = addProduct(b1, v, w);
    w = v128.load(r2 + p);
    a2 = addProduct(a2, u, w);
    b2 = addProduct(b2, v, w);
    w = v128.load(r3 + p);
    a3 = addProduct(a3, u, w);
    b3 = addProduct(b3, v, w);
  }
  v128.store(out1, f64x2(total(b0), total(b1)));
  v128.store(out1 + 16, f64x2(total(b2), total(b3)));
  v128.store(out0, f64x2(total(a0), total(a1)));
  v128.store(out0 + 16, f64x2(total(a2), total(a3)));
}

/** The row of the monomial wᵢwⱼ, i ≤ j. */
export function pairIndex(i: i32, j: i32, size: i32): i32 {
  return i * size - ((i * (i - 1)) >> 1) + j - i;
}

/**
 * The weighted fourth moments of a vector of `size` entries, from its monomials wᵢwⱼ (i ≤ j), one a row.
 * Only out[(i,j), (k,l)] with i ≤ j ≤ k ≤ l is written, as the others repeat these.
 */
export function fourthMoments(
  monomials: usize,
  stride: usize,
  size: i32,
  weights: usize,
  scratch: usize,
  out: usize,
  outStride: usize,
): void {
  const rows = (size * (size + 1)) >> 1;
  for (let j = 0; j < size; j++) {
    for (let i = 0; i <= j; i += 2) {
      const first = <usize>pairIndex(i, j, size),
        second = <usize>pairIndex(min(i + 1, j), j, size);
      for (let p: usize = 0; p < stride; p += 16) {
        const w = v128.load(weights + p);
        v128.store(scratch + p, f64x2.mul(w, v128.load(monomials + first * stride + p)));
        v128.store(scratch + stride + p, f64x2.mul(w, v128.load(monomials + second * stride + p)));
      }
      for (let r = pairIndex(j, j, size); r < rows; r += 4) {
        const right = monomials + <usize>r * stride;
        block(
          scratch,
          right,
          stride,
          stride,
          at(out + first * outStride, r),
          at(out + second * outStride, r),
        );
      }
    }
  }
}

/** Finishes column j of a Cholesky factor. `products` has, for each row from j on, its product with row j so far. */
function finishColumn(a: usize, stride: usize, size: i32, j: i32, products: usize): void {
  const corner = at(a + <usize>j * stride, j),
    diagonal = load<f64>(corner),
    pivot = diagonal - load<f64>(products);
  const root = pivot > 1e-15 * diagonal ? Math.sqrt(pivot) : 1e64,
    inverse = 1 / root;
  store<f64>(corner, root);
  for (let i = 1; i < size - j; i++) {
    const cell = corner + <usize>i * stride;
    store<f64>(cell, (load<f64>(cell) - load<f64>(at(products, i))) * inverse);
  }
}

/**
 * Cholesky in place on the lower triangle, two columns at a time, which halves the reading of memory. `scratch` holds two rows.
 * A pivot lost to rounding becomes huge, which freezes its unknown.
 */
export function factor(a: usize, stride: usize, size: i32, scratch: usize): void {
  const second = scratch + stride;
  for (let j = 0; j < size; j += 2) {
    const row = a + <usize>j * stride;
    for (let i = 0; i < size - j; i += 4)
      block(row, row + <usize>i * stride, stride, at(0, j), at(scratch, i), at(second, i));
    finishColumn(a, stride, size, j, scratch);
    if (j + 1 === size) return;
    const below = load<f64>(at(row + stride, j));
    for (let i = 1; i < size - j; i++)
      store<f64>(at(second, i), load<f64>(at(second, i)) + below * load<f64>(at(row + <usize>i * stride, j)));
    finishColumn(a, stride, size, j + 1, at(second, 1));
  }
}

/** Solves L Lᵀ x = b in place, L being the result of `factor`. */
export function substitute(a: usize, stride: usize, size: i32, b: usize): void {
  for (let i = 0; i < size; i++) {
    const row = a + <usize>i * stride;
    let pairs = f64x2.splat(0);
    for (let k = 0; k + 1 < i; k += 2) pairs = addProduct(pairs, v128.load(at(row, k)), v128.load(at(b, k)));
    const last = i & 1 ? load<f64>(at(row, i - 1)) * load<f64>(at(b, i - 1)) : 0;
    store<f64>(at(b, i), (load<f64>(at(b, i)) - total(pairs) - last) / load<f64>(at(row, i)));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = a + <usize>i * stride;
    const x = load<f64>(at(b, i)) / load<f64>(at(row, i)),
      minus = f64x2.splat(-x);
    store<f64>(at(b, i), x);
    for (let k = 0; k + 1 < i; k += 2) {
      v128.store(at(b, k), addProduct(v128.load(at(b, k)), minus, v128.load(at(row, k))));
    }
    if (i & 1) store<f64>(at(b, i - 1), load<f64>(at(b, i - 1)) - x * load<f64>(at(row, i - 1)));
  }
}
