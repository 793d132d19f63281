package org.facts.psse;

/** An impedance, an admittance, or a factor for one. */
record Complex(double real, double imaginary) {
  static final Complex ONE = new Complex(1, 0);

  Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }
}
