//! Roots and interpolation in floating point. Only the count of roots is exact.

mod cokernel;
mod eigen;
mod evaluate;
mod ideal;
pub(crate) mod interpolation;
mod roots;

pub(crate) use evaluate::Approximate;
pub(crate) use roots::{Found, Roots};

pub(crate) type Complex = num_complex::Complex64;
type Matrix = nalgebra::DMatrix<Complex>;
