package org.facts.solver.internal.ac;

/** A complex number. */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** This number times j × factor. */
  Complex timesImaginary(double factor) {
    return new Complex(-im * factor, re * factor);
  }

  Complex reciprocal() {
    return new Complex(re, -im).times(1 / dot(this));
  }

  /** The product of the two as vectors in the plane. */
  double dot(Complex other) {
    return re * other.re + im * other.im;
  }
}
