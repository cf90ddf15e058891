//! Polynomials, their text, and exact linear algebra. Nothing here knows about polytopes.

mod coefficient;
pub(crate) mod field;
pub(crate) mod linear;
mod modular;
mod modular_factor;
pub(crate) mod parse;
mod polynomial;
pub(crate) mod print;
pub(crate) mod quotient;
mod ring;
pub(crate) mod symbolic;

pub(crate) use coefficient::{Coefficient, Powers};
pub(crate) use modular::Prime;
pub(crate) use modular_factor::Image;
pub(crate) use polynomial::{Laurent, Polynomial, determinant};
pub(crate) use ring::{Rational, Ring, approximate, clear_denominators, gcd, reduced};
