//! The problem: its file format, the system of polynomials that it describes, and edits to it.

mod decode;
mod edit;
mod file;
mod link;
mod paste;
mod system;
mod variables;

pub use edit::{Edit, edit};
pub use file::{Delta0, Domain, Problem, Strategy};
pub use paste::split_system;
pub(crate) use system::{System, read_complex};
